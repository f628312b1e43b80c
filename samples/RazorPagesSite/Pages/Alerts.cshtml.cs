using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace RazorPagesSite.Pages;

/// <summary>Every post ends in a redirect, also a refused one, so that Back and Reload never send the form again.</summary>
public sealed class AlertsModel : PageModel
{
    private const int LongestAddress = 254;

    private static readonly string[] Fields = [nameof(Email), nameof(Station), nameof(Metres)];

    // EmailAddress alone asks only for an @ between two other characters.
    [BindProperty]
    [Required(ErrorMessage = "Enter an e-mail address.")]
    [DataType(DataType.EmailAddress)]
    [StringLength(LongestAddress, ErrorMessage = "An address has at most {1} characters.")]
    [RegularExpression(@"[^@\s]+@[^@\s.]+(\.[^@\s.]+)+", ErrorMessage = "Enter an address such as name@example.com.")]
    public string? Email { get; set; }

    [BindProperty]
    [Required(ErrorMessage = "Enter a station's number.")]
    [Range(1, Tides.Count, ErrorMessage = "Stations run from {1} to {2}.")]
    public int? Station { get; set; }

    [BindProperty]
    [Required(ErrorMessage = "Enter a level.")]
    [Range(1, 6, ErrorMessage = "Enter a level from 1 to 6.")]
    public int? Metres { get; set; } = 5;

    [TempData]
    public string? Confirmation { get; set; }

    /// <summary>A refused form's entries as JSON, on their way through the redirect.</summary>
    [TempData]
    public string? Refused { get; set; }

    public void OnGet()
    {
        foreach (var (field, text, error) in JsonSerializer.Deserialize<Entry[]>(Refused ?? "[]") ?? [])
        {
            ModelState.SetModelValue(field, text, text);
            if (error is not null)
            {
                ModelState.AddModelError(field, error);
            }
        }
    }

    public RedirectToPageResult OnPost()
    {
        Confirmation = ModelState.IsValid ? $"Station {Station}, above {Metres} m: that alert is valid." : null;
        Refused = ModelState.IsValid ? null : JsonSerializer.Serialize(Fields.Select(EntryOf));
        return RedirectToPage();
    }

    public bool IsInvalid(string field) => ModelState.GetFieldValidationState(field) == ModelValidationState.Invalid;

    public bool IsFirstInvalid(string field) => field == Array.Find(Fields, IsInvalid);

    // It travels in a cookie, which holds only so much.
    private static string? Cut(string? text) => text?[..Math.Min(text.Length, LongestAddress)];

    private Entry EntryOf(string field) =>
        new(
            field,
            Cut(ModelState[field]?.AttemptedValue),
            Cut(ModelState[field]?.Errors.FirstOrDefault()?.ErrorMessage)
        );

    private sealed record Entry(string Field, string? Text, string? Error);
}
