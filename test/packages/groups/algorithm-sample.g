# Writes algorithm-sample.jsonl: seeded groups, with what GAP finds of them.
#   gap -q -b -c 'seed := 15;; rounds := 9;;' < algorithm-sample.g | tr -d " " > algorithm-sample.jsonl
SetPrintFormattingStatus("*stdout*", false);;
Reset(GlobalMersenneTwister, seed);; Reset(GlobalRandomSource, seed);;
Transitive := n -> TransitiveGroup(n, Random(1, NrTransitiveGroups(n)));;
# The groups late in a list are the more often not solvable.
Late := n -> TransitiveGroup(n, Random(QuoInt(9 * NrTransitiveGroups(n), 10), NrTransitiveGroups(n)));;
Primitive := n -> PrimitiveGroup(n, Random(1, NrPrimitiveGroups(n)));;
Part := function(G, count) return Subgroup(G, List([1 .. count], i -> Random(G) ^ Random([1, 1, 2, 3]))); end;;
Texts := G -> List(GeneratorsOfGroup(G), String);;
Show := function(G)
  local n, H, K, set, series, N, shape;
  n := Maximum(2, LargestMovedPoint(G));
  G := Group(SmallGeneratingSet(G), ()) ^ Random(SymmetricGroup(n));
  H := Part(Stabilizer(G, Random(1, n + 1)), Random(1, 2));
  if Random(0, 1) = 0 then H := Part(G, 1); fi;
  K := G ^ Random([(1, 2), (1, n) * (1, 2), Random(SymmetricGroup(n))]);
  set := Filtered([1 .. n], i -> Random(0, 2) = 0);
  series := ChiefSeries(G);
  N := Filtered(series, U -> Size(U) <= 600 and IsSolvableGroup(U));
  N := N[Random(1, Minimum(3, Length(N)))];
  shape := M -> Concatenation(String(Index(G, M)), ":", JoinStringsWithSeparator(SortedList(OrbitLengths(M, [1 .. n])), "+"));
  Print("{\"degree\":", n, ",\"G\":", Texts(G), ",\"H\":", Texts(H), ",\"K\":", Texts(K), ",\"N\":", Texts(N), ",\"set\":", List(set, i -> i - 1),
        ",\"maximal\":", List(MaximalSubgroupClassReps(G), shape),
        ",\"chief\":", List([2 .. Length(series)], i -> String(Size(series[i - 1]) / Size(series[i]))),
        ",\"complements\":", Length(ComplementClassesRepresentatives(G, N)),
        ",\"orders\":", List([Intersection(G, K), Stabilizer(G, set, OnSets), Normalizer(G, H), Normalizer(K, H),
                              Centralizer(G, H), Centralizer(K, H)], U -> String(Size(U))), "}\n");
end;;
for i in [1 .. rounds] do
  Show(Transitive(Random(4, 15)));
  Show(Transitive(Random([16, 18, 20, 21, 24, 25, 27, 28, 30])));
  Show(Late(Random([10, 12, 14, 15, 16, 18, 20, 21, 22, 24, 25, 26, 28, 30])));
  Show(Primitive(Random(5, 32)));
  Show(Part(WreathProduct(Transitive(4), Transitive(8)), 2));
  Show(Part(DirectProduct(List([1 .. Random(2, 4)], k -> Transitive(Random(2, 8)))), Random(2, 3)));
od;
# Socles of product and diagonal type, affine groups with few translations, and tied simple factors.
for G in Concatenation(
    List([[25, 23], [25, 26], [36, 14], [36, 17], [60, 1], [60, 3], [60, 4], [49, 30], [49, 35]], k -> PrimitiveGroup(k[1], k[2])),
    [DirectProduct(SymmetricGroup(6), PGL(2, 9)), WreathProduct(PSL(3, 2), Group((1, 2, 3)))]) do
  Show(G);
od;
QUIT;
