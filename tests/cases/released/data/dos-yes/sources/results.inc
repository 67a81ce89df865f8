; What the first overlay leaves for the second, in a common block.
        .section RESULTS, common
count:  .space  4               ; packed decimal, like the two that follow
sum:    .space  6
peak:   .space  4
peak_name: .space 12
