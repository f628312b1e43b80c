using System.Diagnostics;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Dynamic;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Benchmarks;

/// <summary>How time and allocation grow from a usual size of each limited input to ten times that.</summary>
internal static class Growth
{
    public static void Measure(Report report)
    {
        static Action Compile(string css) =>
            () => Composer.Rules(Composer.Join(StyleCompiler.Compile(Parser.Parse(css), Scope.None()).Parts));
        static string Repeat(int count, Func<int, string> piece) =>
            string.Concat(Enumerable.Range(0, count).Select(piece));

        Compare(report, "Style of 300 against 30 declarations", scale =>
            Compile(
                string.Concat(SmallStyle.Many(6 * scale).Select((style, i) => $"&[data-k='{i}'] {{ {style.Css} }}"))
            )
        );
        Compare(report, "Nesting 30 against 3 deep", scale =>
            Compile(Repeat(3 * scale, i => $"top: {i}px; .a{i} {{") + new string('}', 3 * scale))
        );
        Compare(report, "List of 40 against 4 selectors", scale =>
            Compile($"{Repeat(4 * scale, i => $"&.a{i},")[..^1]} {{ top: 0; color: red }}")
        );
        Compare(report, "Dynamic value of 1,000 against 100 characters", scale =>
            Repeat(10 * scale, _ => "calc(1px) ") is var value ? () => UntrustedValue.Check(value, false, out _) : null
        );
        Compare(report, "Three themes of 1,000 against 100 tokens", scale =>
        {
            var options = new AtomicStylesOptions();
            foreach (var name in new[] { "default", "dark", "sand" })
            {
                options.Themes[name] = Enumerable
                    .Range(0, 100 * scale)
                    .ToDictionary(i => $"t{i}", i => i % 2 == 0 ? $"{i}px" : $"calc(var(--t{i - 1}) * 2)");
            }

            return () =>
            {
                var themes = ThemeReader.Read(options, new CustomMedia());
                themes.Print(themes.TokenNames);
            };
        });
    }

    private static void Compare(Report report, string what, Func<int, Action> make)
    {
        var (usual, large) = (make(1), make(10));
        var rounds = Enumerable.Range(0, 9).Select(_ => (Usual: Run(usual), Large: Run(large))).Skip(4).ToList();
        report.Add(
            what + ": time",
            rounds.ConvertAll(round => round.Large.Time),
            rounds.ConvertAll(round => round.Usual.Time),
            "µs"
        );
        report.Add(what + ": allocated", rounds[^1].Large.Bytes, rounds[^1].Usual.Bytes, "B");
    }

    private static (double Time, double Bytes) Run(Action action)
    {
        var (watch, before, count) = (Stopwatch.StartNew(), GC.GetAllocatedBytesForCurrentThread(), 0.0);
        for (; watch.ElapsedMilliseconds < 200; count++)
        {
            action();
        }

        return (watch.Elapsed.TotalMicroseconds / count, (GC.GetAllocatedBytesForCurrentThread() - before) / count);
    }
}
