using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace StyleMiddleware.Elements;

/// <summary>
/// Reads the attributes that a <see cref="StyledElement"/> is given anew for each element. Without the last
/// reading, each of those would take reflection and a dictionary.
/// </summary>
internal static class DefaultAttributes
{
    private static readonly ConditionalWeakTable<Type, Latest> ByType = [];

    /// <summary>Without those that are null or false.</summary>
    public static TagHelperAttribute[] Of(object? attributes)
    {
        if (attributes is null)
        {
            return [];
        }

        var latest = ByType.GetValue(attributes.GetType(), static type => new Latest(type));
        if (latest.Reading is { } reading && attributes.Equals(reading.Source))
        {
            return reading.Attributes;
        }

        TagHelperAttribute[] read =
        [
            .. HtmlHelper
                .AnonymousObjectToHtmlAttributes(attributes)
                .Where(pair => pair.Value is not (null or false))
                .Select(pair => pair.Value is true ? new TagHelperAttribute(pair.Key) : new(pair.Key, pair.Value)),
        ];
        if (latest.IsComparable)
        {
            latest.Reading = new Reading(attributes, read);
        }

        return read;
    }

    private sealed record Reading(object Source, TagHelperAttribute[] Attributes);

    private sealed class Latest(Type type)
    {
        /// <summary>
        /// Whether equal objects surely give the same attributes, as anonymous ones of plain values do.
        /// </summary>
        public bool IsComparable { get; } =
            type.Name.Contains("AnonymousType", StringComparison.Ordinal)
            && type.IsDefined(typeof(CompilerGeneratedAttribute))
            && type.GetProperties().All(IsPlain);

        public Reading? Reading { get; set; }

        private static bool IsPlain(PropertyInfo property) =>
            Type.GetTypeCode(property.PropertyType) is TypeCode.String or TypeCode.Boolean or TypeCode.Int32;
    }
}
