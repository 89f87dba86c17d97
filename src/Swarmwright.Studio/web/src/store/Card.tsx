import type { ComponentChildren } from "preact";
import { Thumbnail } from "./Thumbnail";

export function Card(props: { href: string; picture?: string; name: string; detail: string; children?: ComponentChildren }) {
  return (
    <li class="card">
      <a href={props.href}>
        {props.picture ? <Thumbnail path={props.picture} /> : <div class="thumbnail stage" />}
        <h3>{props.name}</h3>
        <p class="soft">{props.detail}</p>
      </a>
      {props.children}
    </li>
  );
}
