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

    // Eight bytes of the hash give eight characters.
    private const int Block = 8;

    [ThreadStatic]
    private static SHA256? sha256;

    /// <summary>
    /// Eight characters (40 bits) of the SHA-256 of the content's UTF-8. Content that a visitor can choose gets
    /// sixteen, which puts a collision made on purpose out of reach.
    /// </summary>
    public static string For(string content, bool isDynamic = false)
    {
        sha256 ??= SHA256.Create();
        var hash = sha256.ComputeHash(Encoding.UTF8.GetBytes(content));
        var name = new char[isDynamic ? 2 * Block : Block];
        for (var start = 0; start < name.Length; start += Block)
        {
            WriteBlock(name, start, ReadBigEndian(hash, start));
        }

        return new string(name);
    }

    /// <summary>The class by which selectors point at a member.</summary>
    public static string OfMarker(string fullName) => For("marker " + fullName);

    private static ulong ReadBigEndian(byte[] hash, int start)
    {
        ulong bits = 0;
        for (var i = start; i < start + Block; i++)
        {
            bits = (bits << 8) | hash[i];
        }

        return bits;
    }

    // The lowest digit comes first.
    private static void WriteBlock(char[] name, int start, ulong bits)
    {
        for (var i = start; i < start + Block; i++)
        {
            var alphabet = i == 0 ? First : Rest;
            name[i] = alphabet[(int)(bits % (uint)alphabet.Length)];
            bits /= (uint)alphabet.Length;
        }
    }
}
