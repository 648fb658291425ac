# made by hand
Creator "test"
graph [
  directed 0
  node [ id 0 label "Alba" Longitude -6.0 Latitude 37.5 graphics [ x 10 y 20 ] ]
  node [ id 1 label "Brae" Longitude -5.3 Latitude 36.7 ]
  node [ id 2 label "C&#225;diz" Longitude -6.29 Latitude 36.53 ]
  edge [ source 0 target 1 dist 120 ]
  edge [ source 1 target 2 dist 95.5 ]
  edge [ source 2 target 0 dist 1.4E2 ]
]
