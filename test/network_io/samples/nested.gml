Creator "a graph [ in quotes"
graph [
  directed 1
  edge [ source 1 target 2 ]
  node [ id 1 label "a &amp; &#233;" source "x" graphics [ id 9 ] ]
  node [ id 2 label "b" ]
  # A comment.
  node [ id 3 label "b" ]
  node [ id 4 ]
  edge [ source 2 target 3 label "]" ]
]
