import { Start, typesPerStyle } from "../growth/pieces";

/** The vertex shaders: each puts the copies of one shape in place, and hides those that do not stand at `now`. */

const common = /* glsl */ `
  uniform float now, agentLength;
  uniform sampler2D types;   // For each type: color and edges; late color and finish; sight, view angle and season.
  uniform vec3 picked;       // The row among the pieces, the row among the boxes, the agent. -2 for none.
  out vec3 place, smoothNormal, color;
  flat out float finish;

  vec4 ofType(float type, int row) { return texelFetch(types, ivec2(type, row), 0); }
  vec3 rotate(vec4 q, vec3 v) { return v + 2. * cross(q.xyz, cross(q.xyz, v) + q.w * v); }
  vec3 toLinear(vec3 c) { return mix(c / 12.92, pow((c + .055) / 1.055, vec3(2.4)), step(.04045, c)); }

  vec3 colorAt(float type, float when) {
    vec2 season = ofType(type, 2).zw;
    return toLinear(mix(ofType(type, 0).rgb, ofType(type, 1).rgb, clamp((when - season.x) / season.y, 0., 1.)));
  }

  // With no row, a whole member is picked. It is drawn thicker, and in a color that no result has.
  bool isPickedMember(float agent) { return picked.x < 0. && picked.y < 0. && agent == picked.z; }

  vec3 marked(vec3 own, float row, float agent) {
    if (isPickedMember(agent)) return vec3(.85, .02, 1.);
    return float(gl_InstanceID) == row ? vec3(1., .62, .02) : agent == picked.z ? mix(own, vec3(.03, .25, 1.), .85) : own;
  }

  mat3 facing(vec3 heading) {
    vec3 ahead = normalize(heading), side = normalize(cross(ahead, abs(ahead.y) < .9 ? vec3(0, 1, 0) : vec3(1, 0, 0)));
    return mat3(side, ahead, cross(side, ahead));
  }

  // A normal of zero length asks for flat shading.
  void show(bool stands, vec3 point, vec3 direction, vec3 tint) {
    place = point;
    smoothNormal = direction;
    color = tint;
    finish = 0.;
    gl_Position = stands ? projectionMatrix * viewMatrix * vec4(point, 1) : vec4(2, 2, 2, 1);
  }
`;

export const pieces = /* glsl */ `${common}
  in vec4 start, end, startRing, endRing, birth;   // birth: style, step, the parent's step, agent
  in float removedAt;
  void main() {
    float type = mod(birth.x, ${typesPerStyle}.), style = floor(birth.x / ${typesPerStyle}.), edges = ofType(type, 0).a;
    float grown = now >= birth.y ? 1. : (now - birth.z) / max(birth.y - birth.z, .001);
    float turn = 6.2831853 * (edges < 7. ? floor(position.x * edges + .01) / edges : position.x);
    bool isEnd = position.y > .5;
    float latitude = !isEnd && style == ${Start.joined}. ? 0. : position.z;
    float depth = !isEnd && style == ${Start.foot}. ? .2 : edges < 7. ? .6 : 1.;
    vec4 knot = isEnd ? mix(start, end, grown) : start, ring = isEnd ? endRing : startRing;
    vec3 outward = vec3(cos(turn) * cos(latitude), sin(latitude), sin(turn) * cos(latitude));
    float lean = clamp((start.w - end.w) / max(distance(start.xyz, end.xyz), 1e-6), -1., 1.);
    show(
      grown > 0. && now < removedAt && style != ${Start.root}.,
      knot.xyz + rotate(ring, outward * vec3(1, depth, 1)) * knot.w * (isPickedMember(birth.w) ? 1.7 : 1.),
      edges < 7. ? vec3(0) : rotate(ring, outward + vec3(0, lean * cos(latitude), 0)),
      marked(colorAt(type, isEnd ? birth.y : birth.z), picked.x, birth.w));
    finish = ofType(type, 1).a;
  }
`;

export const boxes = /* glsl */ `${common}
  in vec3 middle, size;
  in vec4 rotation, life;   // life: type, step, the step of its removal, agent
  void main() {
    vec3 tint = marked(colorAt(life.x, life.y), picked.y, life.w);
    vec3 edges = isPickedMember(life.w) ? size * vec3(1.5, 1.5, 1) : size;
    show(now >= life.y && now < life.z, middle + rotate(rotation, position * edges), rotate(rotation, normal), tint);
    finish = ofType(life.x, 1).a;
  }
`;

export const agents = /* glsl */ `${common}
  in vec4 agent, heading;   // The fourth numbers are its type and its dormancy.
  void main() {
    vec3 tint = mix(colorAt(agent.w, now) * 1.2 + .06, vec3(.39, .38, .36), .85 * heading.w);
    show(true, agent.xyz + facing(heading.xyz) * position * agentLength, vec3(0), tint);
    finish = ofType(agent.w, 1).a;
  }
`;

export const viewCones = /* glsl */ `${common}
  in vec4 agent, heading;
  void main() {
    vec2 view = ofType(agent.w, 2).xy;
    float turn = 6.2831853 * position.x, angle = min(view.y, 3.1415) * position.z;
    vec3 outward = facing(heading.xyz) * vec3(cos(turn) * sin(angle), cos(angle), sin(turn) * sin(angle));
    show(heading.w == 0., agent.xyz + outward * position.y * view.x, outward, colorAt(agent.w, now));
  }
`;

export const people = /* glsl */ `${common}
  in vec4 person;   // The fourth number is the stature.
  in vec3 gait;     // heading, the phase of the legs, routine
  void main() {
    // Legs swing from the hip, and arms from the shoulder the other way.
    float lever = abs(position.x) > .098 ? min(position.y - .8, 0.) : max(.5 - position.y, 0.);
    vec3 posed = position + vec3(0, 0, .35 * lever * sign(position.x) * sin(gait.y));
    vec4 turn = vec4(0, sin(gait.x / 2.), 0, cos(gait.x / 2.));
    vec3 tint = .24 + .2 * cos(3.9 + 2.4 * gait.z + vec3(0, 1.4, 2.6));
    show(true, person.xyz + rotate(turn, posed) * person.w, rotate(turn, normal), tint);
  }
`;

export const site = /* glsl */ `${common}
  in vec3 tint;
  void main() { show(true, position, normal, tint); }
`;

export const ground = /* glsl */ `${common}
  uniform vec4 footing;   // The middle of the ground, and the radius of what stands on it.
  void main() { show(true, footing.xyz + vec3(position.x, 0, -position.y) * footing.w * 6., vec3(0, 1, 0), vec3(0)); }
`;
