using StyleMiddleware.Language;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Dynamic;

namespace StyleMiddleware.Chains;

/// <summary>
/// Makes a chain's style: it writes the CSS of the steps, compiles that, and fills in dynamic values.
/// </summary>
internal sealed class ChainCompiler
{
    private readonly ChainText text = new();
    private readonly List<Argument> arguments = [];
    private readonly List<StyleSet> included = [];

    /// <exception cref="InvalidOperationException">The steps do not make a style.</exception>
    public static StyleSet Compile(ChainNode last, BuildNotes notes)
    {
        var compiler = new ChainCompiler();
        compiler.Write(last);
        try
        {
            return compiler.Finish(last, notes);
        }
        catch (ProblemException exception)
        {
            throw new InvalidOperationException($"A chain cannot be used. {exception.Message}", exception);
        }
    }

    private StyleSet Finish(ChainNode last, BuildNotes notes)
    {
        var member = notes.Compile(text);
        var template = new Template(member, arguments);
        var style = arguments.Count == 0 || last.IsOpen ? Composer.Join(member.Parts) : template.Fill();
        var name = last.IsTransient || last.IsOpen ? ChainText.Name : notes.NameOf(style);
        string[] names = [.. included.SelectMany(set => set.Names).Prepend(name).Distinct()];
        string[] warnings = [.. included.SelectMany(set => set.Warnings).Union(template.Warnings)];
        return new StyleSet(style, names, warnings, last.IsTransient) { Chain = last };
    }

    private void Write(ChainNode last)
    {
        foreach (var node in last.InOrder())
        {
            var step = node.Step;
            if (step.Style is not { } style)
            {
                WriteDeclaration(step, node.IsConstant);
            }
            else if (step.Kind == StepKind.Include)
            {
                Include(style);
            }
            else if (step.Kind == StepKind.Important)
            {
                WriteImportant(style);
            }
            else if (step.Kind == StepKind.Theme)
            {
                Array.ForEach(ThemeCondition.HeadsFor(step.Text, step.Name), heads => WriteBlock(heads, style));
            }
            else
            {
                WriteBlock([HeadOf(step)], style);
            }
        }
    }

    private void WriteDeclaration(in Step step, bool isConstant)
    {
        var value = isConstant ? Constant(step.Value.Argument) : Hole(step);
        var form = step.Value.Sort is ValueSort.Number or ValueSort.OpenNumber ? step.Form : NumberForm.Plain;
        text.StartLine();
        text.Write($"{step.Name}: {form.Before()}{value}{form.After()}");
        text.EndDeclaration(value);
    }

    private string Constant(Argument value) => value.Definition is { } named ? text.Refer(named) : value.Text;

    private string Hole(in Step step)
    {
        arguments.Add(step.Value.Argument);
        return text.Hole(step.Name);
    }

    private string HeadOf(in Step step) =>
        step switch
        {
            { Marker: { } marker } => string.Join(
                text.Refer(Markers.Of(marker)) + step.Text,
                Heads.Relations[step.Name]
            ),
            { Kind: StepKind.Fixed } => Heads.Fixed[step.Name],
            _ => step.Name,
        };

    private void WriteBlock(ReadOnlySpan<string> heads, StyleSet style)
    {
        if (heads.IsEmpty)
        {
            WriteNested(style);
            return;
        }

        text.StartLine();
        text.Write(heads[0]);
        text.Open();
        WriteBlock(heads[1..], style);
        text.Close();
    }

    private void WriteImportant(StyleSet style)
    {
        var wasImportant = text.IsImportant;
        text.IsImportant = true;
        WriteNested(style);
        text.IsImportant = wasImportant;
    }

    // A chain inside a chain is part of the same text. An @include would drop fallbacks, and so give other classes.
    private void WriteNested(StyleSet style)
    {
        if (style.Chain is ChainNode chain)
        {
            Write(chain);
        }
        else if (style.MadeBy?.Blank.Chain is ChainNode open)
        {
            Write(ChainNodes.Close(open, style.Number));
        }
        else if (style != StyleSet.Empty)
        {
            Include(style);
        }
    }

    private void Include(StyleSet style)
    {
        included.Add(style);
        text.Include(style.Style);
    }
}
