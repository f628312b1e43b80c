using SharpFuzz;
using StyleMiddleware.Testing;

// With files as arguments, checks those and prints what is wrong. Without, serves afl-fuzz; see fuzz.sh.
if (args.Length == 0)
{
    Fuzzer.OutOfProcess.Run(Check);
}

foreach (var file in args)
{
    try
    {
        Check(File.ReadAllText(file));
    }
    catch (Exception exception)
    {
        Console.WriteLine($"{file}\n{exception}\n");
        Environment.ExitCode = 1;
    }
}

// Text that starts with '=' is two dynamic values, parted by '|'. With '<' it is a page, and with '!' a site's
// own stylesheet. Any other is a style.
static void Check(string text)
{
    if (text.StartsWith('=') && text[1..].Split('|', 2) is var values)
    {
        Invariants.CheckValue(values[0], values[^1]);
    }
    else if (text.StartsWith('<'))
    {
        OwnStylesheets.CheckPage(text);
    }
    else if (text.StartsWith('!'))
    {
        OwnStylesheets.CheckSheet(text[1..]);
    }
    else
    {
        Invariants.CheckSource(text);
    }
}
