ok:
  sub1: sub1

# This one fails on purpose, to show a failure in the collector's own words.
hello:
  world: world
  some: other
