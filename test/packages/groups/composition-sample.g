# Writes composition-sample.jsonl: seeded groups, with the orders of their composition factors as GAP finds them.
#   gap -q -b < composition-sample.g | tr -d " " > composition-sample.jsonl
SetPrintFormattingStatus("*stdout*", false);;
Reset(GlobalMersenneTwister, 15);; Reset(GlobalRandomSource, 15);;
Transitive := n -> TransitiveGroup(n, Random(1, NrTransitiveGroups(n)));;
Primitive := n -> PrimitiveGroup(n, Random(1, NrPrimitiveGroups(n)));;
Part := G -> Group(List([1 .. Random(2, 3)], i -> Random(G) ^ Random(1, 2)));;
Show := function(G)
  local series;
  series := CompositionSeries(G);
  Print("{\"generators\":", List(GeneratorsOfGroup(G), String), ",\"factors\":",
        SortedList(List([2 .. Length(series)], i -> String(Size(series[i - 1]) / Size(series[i])))), "}\n");
end;;
for i in [1 .. 30] do
  Show(Transitive(Random([16, 18, 20, 21, 24, 28, 30])));
  Show(Part(WreathProduct(Transitive(Random(2, 8)), Transitive(Random(2, 8)))));
  Show(Part(DirectProduct(List([1 .. Random(2, 4)], k -> Transitive(Random(2, 10))))));
  Show(Part(Primitive(Random([16, 21, 25, 27, 28, 36, 49, 56, 60, 64]))));
od;
QUIT;
