# Prints, as one JSON object a line, the facts that the table keeps about each transitive group of degree n.
# Needs Debian's gap-core, gap-transgrp, gap-primgrp and gap-smallgrp.

ImagesFromZero := {g, n} -> List([1 .. n], i -> i ^ g - 1);

# One entry for each conjugacy class: its number k, and a permutation that carries nTk onto the subgroup.
MaximalTransitive := function(G, n)
  return List(Filtered(MaximalSubgroupClassReps(G), H -> IsTransitive(H, [1 .. n])), function(H)
    local k;
    k := TransitiveIdentification(H);
    return [k, ImagesFromZero(RepresentativeAction(SymmetricGroup(n), TransitiveGroup(n, k), H), n)];
  end);
end;

CycleTypes := function(G, n)
  return Set(ConjugacyClasses(G), c -> Reversed(SortedList(CycleLengths(Representative(c), [1 .. n]))));
end;

Classify := function(n)
  local k, G;
  SetPrintFormattingStatus("*stdout*", false);
  for k in [1 .. NrTransitiveGroups(n)] do
    G := TransitiveGroup(n, k);
    Print("{\"name\":\"", Name(G), "\",\"order\":\"", Size(G), "\",\"solvable\":", IsSolvableGroup(G),
          ",\"primitive\":", IsPrimitive(G, [1 .. n]),
          ",\"generators\":", List(GeneratorsOfGroup(G), g -> ImagesFromZero(g, n)),
          ",\"cycleTypes\":", CycleTypes(G, n), ",\"maximal\":", MaximalTransitive(G, n), "}\n");
  od;
end;
