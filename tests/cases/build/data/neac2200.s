        .module MAIN
        .text
MAIN:   H
