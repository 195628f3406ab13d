import { type ConnectionOptions, defaultGrpcRetryOptions, makeGrpcRetryInterceptor } from '@temporalio/client';
import { fact } from '../../core/values/facts.js';
import { type OnProgress, SAY_AFTER_MS } from '../../store/waiting.js';

type Interceptor = NonNullable<ConnectionOptions['interceptors']>[number];

const CALL_LIMIT_MS = 90_000;
// The server holds these calls for up to 20 seconds when it has no news.
const LONG_POLLS = /\/(GetWorkflowExecutionHistory|Poll\w+|UpdateWorkflowExecution|ExecuteMultiOperation)$/;
const LONG_POLL_MS = 25_000;

/** The SDK's retries, under one limit. A gRPC call has none, and would wait for ever on a server that says nothing. */
export function watchCalls(progress: OnProgress): Interceptor {
  const retrying = makeGrpcRetryInterceptor(defaultGrpcRetryOptions());
  let hasSaid = false;
  const say = () => {
    if (!hasSaid) progress(fact('waiting.server', { server: 'Temporal' }));
    hasSaid = true;
  };
  return (options, nextCall) => {
    const call = retrying({ ...options, deadline: options.deadline ?? Date.now() + CALL_LIMIT_MS }, nextCall);
    const timer = setTimeout(
      say,
      LONG_POLLS.test(options.method_definition.path) ? LONG_POLL_MS : SAY_AFTER_MS,
    ).unref();
    const start = call.start.bind(call);
    call.start = (metadata, listener) =>
      start(metadata, {
        onReceiveMetadata: (received) => listener?.onReceiveMetadata?.(received),
        onReceiveMessage: (message) => listener?.onReceiveMessage?.(message),
        onReceiveStatus(status) {
          clearTimeout(timer);
          if (!status.code) hasSaid = false;
          listener?.onReceiveStatus?.(status);
        },
      });
    return call;
  };
}
