using System.Security.Cryptography;
using System.Text;

namespace StyleMiddleware.Language.Cascade;

/// <summary>Names made from content. Cached HTML holds them, so the method must never change.</summary>
internal static class ClassName
{
    // Lower case only: in quirks mode, class names match in any case. Just enough characters for 40 bits,
    // because every further bit is one that compression cannot remove from the sheet.
    private const string First = "abcdefghijklmnopqrstuvwxyz";
    private const string Rest = "abcdefghijklmnopqrstuvw0123456789";

    [ThreadStatic]
    private static SHA256? sha256;

    /// <summary>
    /// Eight characters (40 bits) of the SHA-256 of the content's UTF-8. Content that a visitor can choose gets
    /// sixteen, which puts a collision made on purpose out of reach.
    /// </summary>
    public static string For(string content, bool isDynamic = false)
    {
        var hash = (sha256 ??= SHA256.Create()).ComputeHash(Encoding.UTF8.GetBytes(content));
        var name = new char[isDynamic ? 16 : 8];
        for (var start = 0; start < name.Length; start += 8)
        {
            ulong bits = 0;
            for (var i = start; i < start + 8; i++)
            {
                bits = (bits << 8) | hash[i];
            }

            for (var i = start; i < start + 8; i++)
            {
                var alphabet = i == 0 ? First : Rest;
                name[i] = alphabet[(int)(bits % (uint)alphabet.Length)];
                bits /= (uint)alphabet.Length;
            }
        }

        return new string(name);
    }
}
