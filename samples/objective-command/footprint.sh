#!/bin/sh
# An objective for `swarm evolve --objective-command`: how tall a design is, and how much ground it takes.
# Its one argument is a folder with design.obj, where Y is up. The last thing that it prints is one JSON object.
LC_ALL=C awk '
  $1 == "v" {
    for (axis = 2; axis <= 4; axis++) {
      if (!seen || $axis < low[axis]) low[axis] = $axis
      if (!seen || $axis > high[axis]) high[axis] = $axis
    }
    seen = 1
  }
  END {
    printf "{\"tall\": %.9g, \"footprint\": %.9g}\n", high[3] - low[3], (high[2] - low[2]) * (high[4] - low[4])
  }
' "$1/design.obj"
