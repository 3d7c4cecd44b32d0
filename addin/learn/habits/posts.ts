import { maxBy, mean } from "../../../shared/lists.ts";
import type { Shifts } from "../../ward/precedent.ts";
import { DAY_TYPES } from "../../ward/sample.ts";
import type { Past } from "../past.ts";

/** Two marks staff one post if their sum varies by no more than this share of what the steadier one does. */
const ONE_POST = 0.35;

type Post = Shifts & { varies: number };

/** Marks that fill one post between them: their summed crew is far steadier than either's. One mark may fill two. */
export function sharedPosts(past: Past, marks: readonly Shifts[]): Shifts[] {
  const unsteadiness = ({ mask }: Shifts): number =>
    mean(
      DAY_TYPES.flatMap((type) => {
        const crews = past.latest.crewsOn(mask, [type]);
        return crews.map((crew) => (crew - mean(crews)) ** 2);
      }),
    );
  const singles = marks
    .map((shifts) => ({ ...shifts, varies: unsteadiness(shifts) }))
    .filter(({ varies }) => varies > 0.05);
  const grown = (post: Post): Post => {
    const larger = singles
      .filter(({ names }) => !post.names.includes(names.join()))
      .flatMap((mark) => {
        const both = past.named(
          marks.flatMap(({ names }) => names).filter((name) => [...post.names, ...mark.names].includes(name)),
        );
        const varies = unsteadiness(both);
        return varies < ONE_POST * Math.min(post.varies, mark.varies) ||
          (post.names.length > 1 && varies < ONE_POST * post.varies)
          ? [{ ...both, varies }]
          : [];
      });
    const best = maxBy(larger, ({ varies }) => -varies);
    return best ? grown(best) : post;
  };
  return singles.map(grown).filter(({ names }) => names.length > 1 && names.length < marks.length);
}
