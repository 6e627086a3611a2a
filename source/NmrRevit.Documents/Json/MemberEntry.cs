using NmrRevit.Engine.Members;
using NmrRevit.Engine.Results;

namespace NmrRevit.Documents.Json;

/// <summary>A member of a members file.</summary>
/// <param name="Obstacles">What the file says of it that no rule set checks. With any of these, <paramref name="Member"/> is incomplete and must not be checked.</param>
internal sealed record MemberEntry(Member Member, string Name, IReadOnlyList<Note> Obstacles);
