using NmrRevit.Documents.Json;
using NmrRevit.Engine.Materials;
using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;

namespace NmrRevit.Cli.Tests;

internal sealed class FileCheckTests
{
    [Test]
    public void A_member_whose_check_throws_is_not_checked_and_the_others_go_on()
    {
        static MemberEntry Entry(string id) => new(new() { Id = id, Kind = MemberKind.Slab, Concrete = new() { Class = ConcreteClass.All[0] }, Section = new() { Height = 180 } }, "");
        static MemberResult Check(Member member) => member.Id == "S2"
            ? throw new InvalidOperationException("No equilibrium.")
            : new() { Id = member.Id, Kind = member.Kind, Checks = [new() { Id = CheckIds.Bending, Place = Place.Member, Status = CheckStatus.Pass }] };

        var results = FileCheck.CheckMembers([Entry("S1"), Entry("S2"), Entry("S3")], Check, _ => { });

        Assert.That(results.Select(result => (result.Id, result.Status)), Is.EqualTo(new[] { ("S1", MemberStatus.Pass), ("S2", MemberStatus.NotChecked), ("S3", MemberStatus.Pass) }));
        Assert.That(results[1].Reason.ToString(), Does.Contain("No equilibrium."));
    }
}
