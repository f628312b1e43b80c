using Mono.Cecil;

namespace StyleMiddleware.Tests.Package;

/// <summary>A copy of the SDK's Razor compiler, for a test to change as a later SDK might.</summary>
internal sealed class FutureRazor : IDisposable
{
    // A compiler server that already holds the real assemblies must not take these for them.
    private static readonly Version Later = new(99, 0, 0, 0);

    private readonly DefaultAssemblyResolver resolver = new();

    /// <param name="sdk">The folder of the Razor SDK.</param>
    public FutureRazor(string sdk)
    {
        var folder = Path.Combine(sdk, "source-generators");
        resolver.AddSearchDirectory(folder);
        resolver.AddSearchDirectory(Path.Combine(sdk, "../../Roslyn/bincore"));
        Compiler = Read(Path.Combine(folder, "Microsoft.CodeAnalysis.Razor.Compiler.dll"));
        Shared = Read(Path.Combine(folder, "Microsoft.AspNetCore.Razor.Utilities.Shared.dll"));
    }

    public ModuleDefinition Compiler { get; }

    /// <summary>The assembly that the compiler depends on.</summary>
    public ModuleDefinition Shared { get; }

    public void RenameAssembly(string name)
    {
        var oldName = Compiler.Assembly.Name.Name + ",";
        Compiler.Assembly.Name.Name = name;
        var friends = Shared.Assembly.CustomAttributes.Where(attribute =>
            attribute.AttributeType.Name == "InternalsVisibleToAttribute"
        );
        foreach (var arguments in friends.Select(attribute => attribute.ConstructorArguments))
        {
            var friend = ((string)arguments[0].Value).Replace(oldName, name + ",");
            arguments[0] = new CustomAttributeArgument(arguments[0].Type, friend);
        }
    }

    /// <summary>Changes a name in the code that Razor generates.</summary>
    public void ReplaceInStrings(string text, string replacement)
    {
        var methods = Compiler.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody);
        foreach (var instruction in methods.SelectMany(method => method.Body.Instructions))
        {
            if (instruction.Operand is string literal)
            {
                instruction.Operand = literal.Replace(text, replacement);
            }
        }
    }

    public void Save(string compilerFolder, string sharedFolder)
    {
        Compiler.AssemblyReferences.Single(reference => reference.Name == Shared.Assembly.Name.Name).Version = Later;
        Write(Compiler, compilerFolder);
        Write(Shared, sharedFolder);
    }

    public void Dispose()
    {
        Compiler.Dispose();
        Shared.Dispose();
        resolver.Dispose();
    }

    private static void Write(ModuleDefinition module, string folder)
    {
        module.Assembly.Name.Version = Later;
        module.Mvid = Guid.NewGuid();

        // The SDK's assemblies hold native code too, which is left behind.
        module.Attributes = ModuleAttributes.ILOnly;
        module.Architecture = TargetArchitecture.I386;
        module.Write(Path.Combine(Directory.CreateDirectory(folder).FullName, module.Assembly.Name.Name + ".dll"));
    }

    private ModuleDefinition Read(string path) =>
        ModuleDefinition.ReadModule(path, new ReaderParameters { AssemblyResolver = resolver });
}
