# Prints, as one JSON object a line, each primitive group of degree n other than A_n and S_n.
# Needs Debian's gap-core and gap-primgrp.

# Two generators if some random pairs find them, and else as few as GAP finds.
FewGenerators := function(G)
  local try, pair;
  if IsCyclic(G) then return MinimalGeneratingSet(G); fi;
  for try in [1 .. 30] do
    pair := [Random(G), Random(G)];
    if Size(Group(pair)) = Size(G) then return pair; fi;
  od;
  return SmallGeneratingSet(G);
end;

Classify := function(n)
  local k, G, socle;
  SetPrintFormattingStatus("*stdout*", false);
  for k in [1 .. NrPrimitiveGroups(n)] do
    G := PrimitiveGroup(n, k);
    if 2 * Size(G) < Factorial(n) then
      socle := SocleTypePrimitiveGroup(G);
      Print("{\"name\":\"", Name(G), "\",\"order\":\"", Size(G),
            "\",\"perfectOrder\":\"", Size(Last(DerivedSeriesOfGroup(G))),
            "\",\"affine\":", socle.series = "Z", ",\"width\":", socle.width,
            ",\"generators\":", List(FewGenerators(G), g -> List([1 .. n], i -> i ^ g - 1)), "}\n");
    fi;
  od;
end;
