import { signal } from "@preact/signals";
import { send } from "../shell/api";

/** One line of the answer of CurveRoutes.cs. */
interface News {
  run: string;
  tried: number;
  planned: number;
  error: number;
  scene: string | null;
}

/** The search for a flock that follows a curve. It runs on the server for as long as this listens. */
export class CurveRun {
  readonly news = signal<News | null>(null);
  /** The text of the best scene so far. */
  readonly best = signal<string | null>(null);
  readonly isRunning = signal(false);
  /** The values that the search was started for. */
  target: number[] = [];
  private leaving?: AbortController;

  async start(values: number[]) {
    const leaving = new AbortController();
    [this.leaving, this.target, this.isRunning.value, this.news.value] = [leaving, values, true, null];
    try {
      const response = await send("POST", "curves/runs", { values }, leaving.signal);
      const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
      let rest = "";
      for (let chunk = await reader?.read(); chunk?.value !== undefined; chunk = await reader?.read()) {
        const lines = (rest + chunk.value).split("\n");
        rest = lines.pop() ?? "";
        for (const line of lines) this.take(JSON.parse(line));
      }
    } catch (error) {
      if (!leaving.signal.aborted) throw error;
    } finally {
      if (this.leaving === leaving) this.isRunning.value = false;
    }
  }

  stop() {
    this.leaving?.abort();
  }

  private take(news: News) {
    this.news.value = news;
    if (news.scene) this.best.value = news.scene;
  }
}
