using System.Runtime.CompilerServices;
using StyleMiddleware;
using StyleMiddleware.CompilerServices;

// Libraries compiled against version 1.0 look for these types in this assembly.
[assembly: TypeForwardedTo(typeof(AllowedProperties))]
[assembly: TypeForwardedTo(typeof(CompiledStyles))]
[assembly: TypeForwardedTo(typeof(CssAttribute))]
[assembly: TypeForwardedTo(typeof(CssName))]
[assembly: TypeForwardedTo(typeof(GlobalCssAttribute))]
[assembly: TypeForwardedTo(typeof(KeyframesAttribute))]
[assembly: TypeForwardedTo(typeof(MarkerAttribute))]
[assembly: TypeForwardedTo(typeof(StyleSet))]
[assembly: TypeForwardedTo(typeof(StyleTableAttribute))]
[assembly: TypeForwardedTo(typeof(StyleText))]
[assembly: TypeForwardedTo(typeof(ViewTransitionAttribute))]
