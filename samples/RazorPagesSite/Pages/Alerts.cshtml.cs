using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace RazorPagesSite.Pages;

[BindProperties]
public sealed class AlertsModel : PageModel
{
    [Required(ErrorMessage = "Enter an e-mail address.")]
    [EmailAddress(ErrorMessage = "Enter an address such as name@example.com.")]
    public string? Email { get; set; }

    [Required(ErrorMessage = "Enter a station's number.")]
    [Range(1, 1000, ErrorMessage = "Stations run from 1 to 1000.")]
    public int? Station { get; set; }

    [Required(ErrorMessage = "Enter a level.")]
    [Range(1, 6, ErrorMessage = "Enter a level from 1 to 6.")]
    public int? Metres { get; set; } = 5;

    public bool IsAccepted => HttpMethods.IsPost(Request.Method) && ModelState.IsValid;

    public bool IsInvalid(string field) => ModelState.GetFieldValidationState(field) == ModelValidationState.Invalid;
}
