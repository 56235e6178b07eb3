# Prints, as one JSON object a line, the name, the order and generators of each transitive group of degree n.
# Needs Debian's gap-core and gap-transgrp.

Numbering := function(n)
  local k, G;
  SetPrintFormattingStatus("*stdout*", false);
  for k in [1 .. NrTransitiveGroups(n)] do
    G := TransitiveGroup(n, k);
    Print("{\"name\":\"", Name(G), "\",\"order\":\"", Size(G), "\",\"generators\":",
          List(GeneratorsOfGroup(G), g -> List([1 .. n], i -> i ^ g - 1)), "}\n");
  od;
end;
