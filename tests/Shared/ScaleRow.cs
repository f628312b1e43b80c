using System.Text.RegularExpressions;

namespace StyleMiddleware.Testing;

/// <summary>A constant or a step of scales.tsv.</summary>
internal sealed record ScaleRow(bool IsConstant, string Name, string[] Parameters, string Classes, string Heads)
{
    public static ScaleRow[] All { get; } =
    [
        .. from line in File.ReadLines(Repository.PathOf("src/StyleMiddleware.Compiler/Chains/scales.tsv"))
        let cells = line.Split('\t')
        where cells[0] is "constant" or "step"
        let call = cells[1].TrimEnd(')').Split('(', ',')
        select new ScaleRow(cells[0] == "constant", call[0], call[1..], cells[2], cells[3]),
    ];

    /// <summary>The step that takes it, if it is a constant.</summary>
    public string Taker =>
        Name.Split('.')[0] switch
        {
            "Palette" => "BackgroundColor",
            "Widths" => "MaxWidth",
            _ => "Height",
        };

    /// <summary>A use of it in C#.</summary>
    public string Code =>
        IsConstant ? $"Sx.{Taker}({Name})"
        : Parameters.Length == 0 ? $"Sx.{Name}"
        : $"Sx.{Name}({string.Join(", ", Parameters.Select(name => Example(name).Code))})";

    /// <summary>The same use in Tailwind.</summary>
    public string Tailwind => Regex.Replace(Classes, @"\{(\w+)\}", hole => Example(hole.Groups[1].Value).Tailwind);

    private static (string Code, string Tailwind) Example(string parameter) =>
        parameter switch
        {
            "color" => ("Palette.Blue._600", "blue-600"),
            "style" => ("Sx.Order(7)", "order-7"),
            _ => ("3", "3"),
        };
}
