// An order with lines, on Razor Pages and its tag helpers, in German. It listens on loopback.
// /shelf is a tree behind a sign-in.
using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;

var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { Args = args });
builder.WebHost.UseUrls("http://127.0.0.1:0");
builder.Services.AddRazorPages();
builder.Services.AddAuthentication().AddCookie(options => options.LoginPath = "/login");
builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();

var app = builder.Build();
app.UseRequestLocalization("de-DE");
app.MapGet("/cleat.min.js", () => Results.File(Path.GetFullPath("dist/cleat.min.js"), "text/javascript"));
app.MapRazorPages();
Store.Save([
    new() { Id = 1, Sku = "A", Price = 1.5m, Gift = true },
    new() { Id = 2, Sku = "B", Price = 2.5m },
    new() { Id = 3, Sku = "C", Price = 3.5m, Gift = true },
]);
app.Run();

public class Line
{
    public int? Id { get; set; }
    [Required] public string? Sku { get; set; }
    public decimal? Price { get; set; }
    public bool Gift { get; set; }
}

public static class Store
{
    static readonly string FilePath = Environment.GetEnvironmentVariable("DATABASE")!;

    public static List<Line> Load() =>
        JsonSerializer.Deserialize<List<Line>>(File.ReadAllText(FilePath), JsonSerializerOptions.Web)!;

    public static void Save(List<Line> lines) =>
        File.WriteAllText(FilePath, JsonSerializer.Serialize(lines, JsonSerializerOptions.Web));
}
