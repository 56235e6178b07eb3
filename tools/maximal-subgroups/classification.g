# Prints, as one JSON object a line, the maximal subgroups of almost simple groups.
# Needs Debian's gap-core, gap-primgrp and gap-table-of-marks.
Read("tools/primitive-groups/classification.g");
SetPrintFormattingStatus("*stdout*", false);

Listed := function(elements, n) return List(elements, g -> List([1 .. n], i -> i ^ g - 1)); end;

# Two generators with large centralizers: a random search soon finds their images in an isomorphic group.
RareGenerators := function(A)
  local pool, sizes, best, score, try, i, j, pair;
  pool := List([1 .. 60], i -> Random(A));
  pool := Concatenation(List(pool, g -> List(Difference(DivisorsInt(Order(g)), [Order(g)]), d -> g ^ d)));
  sizes := List(pool, g -> Size(Centralizer(A, g)));
  score := 0;
  for try in [1 .. 3000] do
    i := Random(1, Length(pool));
    j := Random(1, Length(pool));
    if sizes[i] * sizes[j] > score then
      pair := [pool[i], pool[j] ^ Random(A)];
      if Size(Group(pair)) = Size(A) then best := pair; score := sizes[i] * sizes[j]; fi;
    fi;
  od;
  return best;
end;

# The automorphism group of a simple primitive group, on few points.
FullGroup := function(T)
  local automorphisms, N;
  automorphisms := AutomorphismGroup(T);
  N := Normalizer(SymmetricGroup(NrMovedPoints(T)), T);
  if Size(N) = Size(automorphisms) then return N; fi;
  N := AutomorphismRepresentingGroup(T, GeneratorsOfGroup(automorphisms))[1];
  N := Image(SmallerDegreePermutationRepresentation(N));
  Assert(0, Size(N) = Size(automorphisms));
  return Action(N, MovedPoints(N));
end;

# Aut(T), and for each class of groups between it and T the maximal subgroups that do not hold T.
AlmostSimple := function(simple)
  local full, n, T, outer, describe;
  full := FullGroup(simple);
  n := NrMovedPoints(full);
  T := PerfectResiduum(full);
  outer := NaturalHomomorphismByNormalSubgroup(full, T);
  describe := function(class)
    local A, maximal;
    A := PreImage(outer, Representative(class));
    maximal := Filtered(MaximalSubgroupClassReps(A), M -> not IsSubset(M, T));
    return Concatenation([Listed(RareGenerators(A), n)], List(maximal, M -> Listed(FewGenerators(M), n)));
  end;
  Print("{\"order\":\"", Size(T), "\",\"full\":", Listed(FewGenerators(full), n),
        ",\"groups\":", List(ConjugacyClassesSubgroups(Image(outer)), describe), "}\n");
end;

# Each simple group with a primitive action of degree at most `most`, on its fewest points. A_n is left out
# where that is its only such action.
SimpleGroups := function(most)
  local found, names, n, G, name;
  found := List(Filtered([5 .. most], n -> Binomial(n, 2) <= most), AlternatingGroup);
  names := List(found, G -> IsomorphismTypeInfoFiniteSimpleGroup(G).name);
  for n in [5 .. most] do
    for G in AllPrimitiveGroups(NrMovedPoints, n, IsSimpleGroup, true, IsSolvableGroup, false) do
      if 2 * Size(G) < Factorial(n) then
        name := IsomorphismTypeInfoFiniteSimpleGroup(G).name;
        if not name in names then Add(names, name); Add(found, G); fi;
      fi;
    od;
  od;
  return found;
end;

# The numbers of the primitive groups that are maximal in S_n and in A_n, once for each class, for n > 8. They are found
# from the inclusions, since MaximalSubgroupsSymmAlt of GAP 4.12 misses some, such as PGL(2,11) in S55. The primitive
# subgroups of AGL(d,p) are affine, or lie in a wreath product as well (Praeger).
Giants := function(n)
  local groups, isEven, isAffine, numbers, below, maximal, odd, even, halves;
  groups := Filtered(AllPrimitiveGroups(NrMovedPoints, n), G -> 2 * Size(G) < Factorial(n));
  Assert(0, List(groups, PrimitiveIdentification) = [1 .. Length(groups)]);
  isEven := G -> ForAll(GeneratorsOfGroup(G), g -> SignPerm(g) = 1);
  isAffine := G -> SocleTypePrimitiveGroup(G).series = "Z";
  numbers := list -> List(Filtered(list, G -> IsPrimitive(G, [1 .. n])), PrimitiveIdentification);
  below := List(groups, function(G)
    local allowed, missing, try, H;
    if isAffine(G) then
      # Not all of these lie in G, but all lie in the largest affine group of their parity.
      return PositionsProperty(groups, H -> isAffine(H) and Size(H) < Size(G));
    fi;
    # GAP is slow on a large group, so random pairs first try to generate all that Lagrange's theorem allows.
    allowed := PositionsProperty(groups, H -> Size(H) < Size(G) and Size(G) mod Size(H) = 0);
    missing := allowed;
    for try in [1 .. 20000] do
      if missing = [] then return allowed; elif try > 300 and Size(G) < 10 ^ 7 then break; fi;
      H := Group(Random(G), Random(G));
      StabChain(H, rec(random := 900, limit := Size(G)));
      if Size(H) in List(groups{missing}, Size) then missing := Difference(missing, numbers([H])); fi;
    od;
    return numbers(MaximalSubgroupClassReps(G));
  end);
  maximal := some -> Difference(some, Union(below{some}));
  even := PositionsProperty(groups, isEven);
  odd := Difference([1 .. Length(groups)], even);
  halves := numbers(List(groups{odd}, G -> Intersection(G, AlternatingGroup(n))));
  Print("{\"degree\":", n, ",\"symmetric\":", maximal(odd),
        ",\"alternating\":", SortedList(Concatenation(maximal(even), Difference(maximal(even), halves))), "}\n");
end;
