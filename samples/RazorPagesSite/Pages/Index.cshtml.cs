using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace RazorPagesSite.Pages;

public sealed class IndexModel : PageModel
{
    public static IReadOnlyList<(string Theme, string Title, string Text)> Lights { get; } =
    [
        ("default", "At noon", "The default theme, which the others start from."),
        ("dark", "On night watch", "A theme looks the same wherever it is nested."),
        ("sand", "On the beach", "Six colours and a radius, all from appsettings.json."),
    ];

    [BindProperty(SupportsGet = true)]
    [Range(1, Tides.Count)]
    public int Station { get; set; } = 1;

    /// <summary>Null if what was asked for is no station's number.</summary>
    public int? KnownStation => ModelState.IsValid ? Station : null;

    public PartialViewResult OnGetForecast() => Partial("_Forecast", KnownStation);
}
