namespace NmrRevit.Tests.Scenes;

internal static class Expect
{
    /// <summary>Exactly one element is unread, of this kind and for this cause.</summary>
    public static UnreadElement OneUnread(BuildingModel model, UnreadKind kind, string cause)
    {
        Assert.That(model.Unread.Select(element => element.Kind), Is.EqualTo(new[] { kind }));
        Assert.That(model.Unread[0].Reason.ToString(), Does.Contain(cause));
        return model.Unread[0];
    }
}
