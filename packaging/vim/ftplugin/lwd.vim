" Settings for Linkwright descriptions.
if exists('b:did_ftplugin')
    finish
endif
let b:did_ftplugin = 1
let b:undo_ftplugin = 'setlocal comments< commentstring< formatoptions< suffixesadd<'

setlocal comments=:# commentstring=#\ %s formatoptions-=t formatoptions+=croq suffixesadd=.lwd
