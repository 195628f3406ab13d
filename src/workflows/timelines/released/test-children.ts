import { type ChildWorkflowHandle, startChild, workflowInfo } from '@temporalio/workflow';
import type { Progress } from '../../../core/workflow-api/timelines.js';
import { ddvTest, replan } from './ddv-test.js';

interface Child {
  handle: ChildWorkflowHandle<typeof ddvTest>;
  plan: string;
}

/** Keeps one child workflow running for each open test, and tells it of each change. */
export class TestChildren {
  private readonly running = new Map<string, Child>();
  private readonly closing = new Map<string, Promise<unknown>>();

  /** `onLost` is called if a child is terminated or fails. The next `follow` replaces it. */
  constructor(private readonly onLost: () => void) {}

  get isEmpty(): boolean {
    return this.running.size + this.closing.size === 0;
  }

  async follow({ parts, labels }: Progress): Promise<void> {
    for (const part of parts) {
      const child = this.running.get(part.name);
      const plan = JSON.stringify(part);
      if (child && child.plan !== plan) {
        child.plan = plan;
        if (!part.timer) this.close(part.name, child);
        await child.handle.signal(replan, part).catch(() => undefined);
      } else if (!child && part.timer) {
        await this.closing.get(part.name);
        const workflowId = `${workflowInfo().workflowId}.${part.name}`;
        const handle = await startChild(ddvTest, { workflowId, args: [part, labels], staticSummary: part.name });
        this.running.set(part.name, { handle, plan });
        handle.result().catch(() => {
          if (this.running.delete(part.name)) this.onLost();
        });
      }
    }
  }

  private close(name: string, { handle }: Child): void {
    const forget = () => this.closing.delete(name);
    this.running.delete(name);
    this.closing.set(name, handle.result().then(forget, forget));
  }
}
