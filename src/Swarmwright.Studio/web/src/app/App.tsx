import "../shell/shell.css";
import { useEffect, useMemo } from "preact/hooks";
import { connect } from "../growth/socket";
import { showTrash } from "../saving/trash";
import { UnsentBanners } from "../saving/UnsentBanners";
import { IconButton } from "../shell/controls";
import { DialogAndNotices } from "../shell/dialogs";
import { DropZone } from "../shell/files";
import { linkTo, route } from "../shell/route";
import { showHelp, useShortcuts } from "../shell/shortcuts";
import { isDark, switchTheme } from "../shell/theme";
import { openFiles } from "../store/imports";
import { pages } from "./pages";

export function App() {
  const [name, ...args] = route.value;
  const page = pages.find((page) => page.name === name) ?? pages[0];
  // A page may have changed its address, so even the same route is a new visit.
  const visit = useMemo(() => crypto.randomUUID(), [route.value]);
  useEffect(connect, []);
  useEffect(() => {
    document.title = `${page.title} · Swarmwright`;
  }, [page]);
  useShortcuts([{ keys: ["?"], label: "?", does: "Show this list", run: showHelp }]);

  return (
    <div class="app">
      <header class="row">
        <a class="wordmark row" href={linkTo(pages[0].name)}>
          <img src="/icon.svg" alt="" width="22" height="22" />
          Swarmwright
        </a>
        <nav class="row">
          {pages.map((other) => (
            <a key={other.name} class="button quiet" href={linkTo(other.name)} aria-current={other === page && "page"}>
              {other.title}
            </a>
          ))}
        </nav>
        <IconButton icon="trash" label="Trash" class="quiet push" onClick={showTrash} />
        <IconButton
          icon={isDark.value ? "sun" : "moon"}
          label={isDark.value ? "Light theme" : "Dark theme"}
          onClick={switchTheme}
        />
        <IconButton icon="help" label="Mouse and keyboard" onClick={showHelp} />
      </header>
      <UnsentBanners />
      <main>
        <page.Content key={visit} args={args} />
      </main>
      <DialogAndNotices />
      <DropZone hint="Drop a scene, an experiment or an export to open it" take={openFiles} />
    </div>
  );
}
