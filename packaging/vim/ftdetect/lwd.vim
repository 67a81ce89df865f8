autocmd BufNewFile,BufRead *.lwd setlocal filetype=lwd
