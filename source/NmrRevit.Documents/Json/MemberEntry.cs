using NmrRevit.Engine.Members;

namespace NmrRevit.Documents.Json;

/// <summary>A member of a members file.</summary>
internal sealed record MemberEntry(Member Member, string Name);
