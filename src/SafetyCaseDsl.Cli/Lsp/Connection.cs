using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace SafetyCaseDsl.Cli.Lsp;

[JsonSerializable(typeof(JsonNode))]
[JsonSerializable(typeof(JsonObject))]
[JsonSerializable(typeof(JsonArray))]
[JsonSerializable(typeof(RequestId))]
[JsonSerializable(typeof(CommonErrorData))]
[JsonSerializable(typeof(JsonElement))]
[JsonSerializable(typeof(long))]
[JsonSerializable(typeof(string))]
internal sealed partial class WireTypes : JsonSerializerContext;

/// <summary>
/// Binds the server's methods to JSON-RPC. Messages are handled one after another, in the order of their arrival.
/// </summary>
internal static class Connection
{
    private const int RequestFailed = -32803;

    /// <summary>True if the client shut it down in order.</summary>
    public static bool Serve(Stream input, Stream output, TextWriter log)
    {
        using var formatter = Formatter();
        using var rpc = new JsonRpc(new HeaderDelimitedMessageHandler(output, input, formatter));
        var server = new Server(
            (method, parameters) =>
                _ = rpc.NotifyWithParameterObjectAsync(
                    method,
                    parameters.ToDictionary(entry => entry.Key, entry => (object?)entry.Value),
                    parameters.ToDictionary(entry => entry.Key, _ => typeof(JsonNode))
                )
        );
        var exited = new TaskCompletionSource();
        foreach (
            var (name, handle) in server.Methods.Append(
                new KeyValuePair<string, Func<JsonNode, JsonNode?>>("exit", _ => Exit(exited))
            )
        )
        {
            var method = new Method(handle, log);
            rpc.AddLocalRpcMethod(
                ((Func<JsonNode?, JsonNode?>)method.Invoke).Method,
                method,
                new JsonRpcMethodAttribute(name) { UseSingleObjectParameterDeserialization = true }
            );
        }

        rpc.StartListening();
        Task.WaitAny(rpc.Completion, exited.Task);
        return server.WasShutDown;
    }

    private static JsonNode? Exit(TaskCompletionSource exited)
    {
        exited.TrySetResult();
        return null;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Every type on the wire is in WireTypes.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Every type on the wire is in WireTypes.")]
    private static SystemTextJsonFormatter Formatter() =>
        new() { JsonSerializerOptions = { TypeInfoResolver = WireTypes.Default } };

    private sealed class Method(Func<JsonNode, JsonNode?> handle, TextWriter log)
    {
        public JsonNode? Invoke(JsonNode? parameters = null)
        {
            try
            {
                return handle(parameters ?? new JsonObject());
            }
            catch (Exception fault)
            {
                // A fault in a notification would otherwise pass without a word.
                log.WriteLine(
                    fault is CallException
                        ? fault.Message
                        : $"safetycase: internal fault ({fault.GetType().Name}: {fault.Message})."
                );
                log.Flush();
                throw new LocalRpcException(fault.Message) { ErrorCode = RequestFailed };
            }
        }
    }
}
