/** The light is that of the pictures: a key light that turns with the camera, a dome of many shadow maps, and a bright floor. */
export const domeLights = 32;

const preamble = `#version 300 es
  precision highp float;
  precision highp sampler2DArrayShadow;
  uniform mat4 view;
  uniform float now, groundHeight;
`;

export const placeModel = `${preamble}
  layout(location = 0) in vec3 position;
  layout(location = 1) in vec3 life;   // The step of its birth, and those between which its shape is drawn.
  layout(location = 2) in vec3 normal;
  layout(location = 3) in vec4 paint;
  out vec3 place, smoothNormal, color;
  out float age;
  flat out int finish;
  invariant gl_Position;
  vec3 toLinear(vec3 c) { return mix(c / 12.92, pow((c + .055) / 1.055, vec3(2.4)), step(.04045, c)); }
  void main() {
    place = position;
    smoothNormal = normal;
    color = toLinear(paint.rgb);
    finish = int(paint.a * 255. + .5);
    age = now - life.x;
    gl_Position = now >= life.y && now < life.z ? view * vec4(position, 1) : vec4(2, 2, 2, 1);
  }
`;

export const placeGround = `${preamble}
  out vec3 place;
  void main() {
    place = vec3(float(gl_VertexID & 1) * 6. - 3., groundHeight, float(gl_VertexID & 2) * 3. - 3.);
    gl_Position = view * vec4(place, 1);
  }
`;

const surface = `
  in vec3 place, smoothNormal, color;
  in float age;
  flat in int finish;
  bool isHidden() { return age < -.001 || place.y < groundHeight - .0001; }
`;

const lighting = `
  uniform sampler2DArrayShadow keyMap, domeMaps;
  uniform mat3 key, dome[${domeLights}];
  uniform vec4 eye;   // A direction, for an orthographic view.
  uniform vec3 fill, rim, background;
  out vec4 pixel;

  // A point of a disk. Neighboring pixels take other points, which blends the edges of shadows.
  vec2 scatter(int i, int count) {
    float angle = 6.2831853 * fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(.06711056, .00583715)))) + 2.3999632 * float(i);
    return vec2(cos(angle), sin(angle)) * sqrt((float(i % count) + .5) / float(count));
  }

  float reaches(sampler2DArrayShadow map, int layer, mat3 axes, vec3 point, vec2 offset) {
    vec3 at = point * axes * vec3(.5, .5, -.5) + .5;
    at.xy += offset;
    return any(greaterThan(abs(at.xy - .5), vec2(.5))) ? 1. : texture(map, vec4(at.xy, layer, min(at.z, .9999)));
  }

  float keyReaches(vec3 point, float blur, int taps) {
    float sum = 0.;
    for (int i = 0; i < taps; i++) sum += reaches(keyMap, 0, key, point, scatter(i, taps) * blur);
    return sum / float(taps);
  }

  float glow(vec3 axis, vec3 lamp) { return pow(max(dot(axis, lamp) - .6, 0.) / .4, 2.); }
  float brightness(vec3 axis) { return .55 + .3 * axis.y + 1.5 * glow(axis, fill) + 3. * glow(axis, rim); }
  vec3 toScreen(vec3 c) { return mix(c * 12.92, 1.055 * pow(c, vec3(1. / 2.4)) - .055, step(.0031308, c)); }
`;

const shading = `${preamble}${surface}${lighting}
  uniform float flatness;
  vec3 toEye() { return normalize(eye.xyz - place * eye.w); }
  vec3 surfaceNormal() {
    vec3 face = normalize(cross(dFdx(place), dFdy(place)));
    return dot(smoothNormal, smoothNormal) > .01 && gl_FrontFacing ? normalize(smoothNormal) : face;
  }
`;

export const shadeDepth = `${preamble}${surface}
  void main() { if (isHidden()) discard; }
`;

export const shadeSolid = `${shading}
  const vec3 keyLight = vec3(1, .96, .9), domeLight = vec3(.484, .504, .541);
  const int matte = 1, glossy = 2, glowing = 3;
  void main() {
    vec3 normal = surfaceNormal(), toward = toEye();
    if (isHidden()) discard;
    vec3 side = normalize(cross(normal, vec3(.31, .83, .46)));
    mat2x3 tangents = mat2x3(side, cross(normal, side));
    float lit = max(dot(normal, key[2]), 0.) * keyReaches(place + normal * .006, .0028, 12), sky = 0., open = 0., whole = .001;
    for (int i = 0; i < ${domeLights}; i++) {
      float cosine = max(dot(normal, dome[i][2]), 0.);
      float seen = cosine * reaches(domeMaps, i, dome[i], place + normal * .008 + tangents * scatter(i, 4) * .03, vec2(0));
      sky += seen * brightness(dome[i][2]) * ${2 / domeLights};
      open += seen;
      whole += cosine;
    }
    open = (open + .3) / (whole + .5);

    // What hides the dome is itself lit, and mostly of the same color. That keeps crevices rich instead of gray.
    vec3 floorLight = .13 + pow(background, vec3(2.2)) * .33, bounced = (color * .8 + .07) * (1. - open) * (.08 + .52 * open);
    vec3 light = color * (keyLight * lit + domeLight * sky + floorLight * (.5 - .5 * normal.y) * (.2 + .6 * open) + bounced);

    float roughness = finish == glossy ? .006 : .045, sheen = finish == matte ? 0. : finish == glossy ? 3. : 1.;
    vec3 halfway = normalize(toward + key[2]), mirrored = reflect(-toward, normal);
    float aligned = dot(normal, halfway), slant = max(dot(toward, halfway), .4), facing = clamp(dot(normal, toward), 0., 1.);
    float spread = aligned * aligned * (roughness - 1.) + 1.;
    vec3 around = mix(floorLight, domeLight * brightness(mirrored), smoothstep(-.25, .25, mirrored.y));
    light += sheen * keyLight * lit * .0125 * roughness / pow(spread * slant, 2.);
    light += sheen * around * (.025 + .3 * pow(1. - facing, 4.)) * open * open;
    if (finish == glowing) light = color * (1.1 + .9 * facing) + dot(color, vec3(.2)) * pow(facing, 4.);

    // Highlights roll off to white and hues stay as they were chosen, as in Khronos' PBR Neutral.
    float peak = max(light.r, max(light.g, light.b)), shown = 1. - .09 / (peak - .4);
    if (peak > .7) light = mix(vec3(shown), light * shown / peak, 1. / (.15 * (peak - shown) + 1.));
    pixel = vec4(toScreen(mix(light, color, flatness)), 1);
  }
`;

/** Densest where it is seen edge-on, so that it hides nothing. */
export const shadeGlass = `${shading}
  void main() {
    vec3 normal = surfaceNormal();
    if (isHidden()) discard;
    float edgeOn = 1. - abs(dot(normal, toEye()));
    pixel = vec4(toScreen(color * (.42 + .2 * normal.y - .14 * normal.x)), 1) * (.06 + .24 * pow(edgeOn, 3.));
  }
`;

/** A shadow cannot be seen on a dark floor, so such a floor is lit by a pool of light. */
export const shadeGround = `${preamble}${lighting}
  in vec3 place;
  uniform float softness;
  void main() {
    vec3 point = place + vec3(0, .003, 0);
    float hidden = 0., whole = 0., far = length(place.xz);
    if (far > 2.6) discard;
    for (int i = 0; i < ${3 * domeLights}; i++) {
      mat3 axes = dome[i / 3];
      hidden += axes[2].y * (1. - reaches(domeMaps, i / 3, axes, point, scatter(i, 7) * .035));
      whole += axes[2].y;
    }
    float lit = keyReaches(point, softness * (.004 + .04 * far), 64);
    float shade = (.56 * (1. - lit) + .4 * hidden / whole) * (1. - smoothstep(.9, 2.6, far));
    float pool = .14 * smoothstep(0., 1., 1.3 - dot(background, vec3(.7, 2.1, .2))) * pow(1. - smoothstep(0., 1.7, far), 2.);
    vec3 color = background + (.7 + 2. * background) * pool * (1. - shade) * (1. - shade);
    pixel = vec4(mix(color, min(vec3(.075, .07, .085), color / 2.), shade * (.55 + .1 * shade)), 1);
  }
`;
