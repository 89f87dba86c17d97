/**
 * The fragment shaders. The lights are those of the tool's pictures: a large key light, a dome and a bright floor. One frame takes
 * one direction from the key light and one from the dome, and the mean of many frames is their soft light. A draft, drawn while
 * things move, blurs the key light's shadow and takes the dome as open.
 */

const common = /* glsl */ `
  uniform sampler2DShadow keyMap, domeMap;
  uniform mat4 keyView, domeView;
  uniform vec3 key, dome;
  uniform vec4 footing;
  uniform float domeBrightness, mapTexel, sampleNumber;
  uniform bool isDraft, isSunlit;
  in vec3 place, smoothNormal, color;

  vec3 surfaceNormal() {
    vec3 flatNormal = cross(dFdx(place), dFdy(place));
    return normalize(dot(smoothNormal, smoothNormal) > 0. ? smoothNormal : flatNormal);
  }

  float reaches(sampler2DShadow map, mat4 view, vec3 point, float blur) {
    vec3 at = (view * vec4(point, 1)).xyz * .5 + .5;
    if (any(greaterThan(abs(at.xy - .5), vec2(.5 + blur)))) return 1.;
    vec2 pixel = gl_FragCoord.xy + 5.588238 * sampleNumber;
    float noise = fract(52.9829189 * fract(dot(pixel, vec2(.06711056, .00583715)))), sum = 0.;
    int taps = isDraft ? 8 : 3;
    for (int i = 0; i < taps; i++) {
      float angle = 6.2831853 * noise + 2.3999632 * float(i);
      vec2 offset = vec2(cos(angle), sin(angle)) * sqrt((float(i) + .5) / float(taps)) * blur;
      sum += textureLod(map, vec3(at.xy + offset, min(at.z, .9999)), 0.);
    }
    return sum / float(taps);
  }
`;

export const clay = /* glsl */ `${common}
  const vec3 keyLight = vec3(.92, .883, .828), domeLight = vec3(.484, .504, .541), floorLight = vec3(.42, .41, .39);
  const float matte = 1., glossy = 2., glowing = 3.;
  flat in float finish;
  uniform float flatness;   // Colors that stand for values are changed less by the light.
  void main() {
    vec3 view = normalize(cameraPosition - place), normal = surfaceNormal() * (gl_FrontFacing ? 1. : -1.);
    vec3 lifted = place + normal * footing.w * mapTexel * 5.;
    float lit = max(dot(normal, key), 0.) * reaches(keyMap, keyView, lifted, mapTexel * (isSunlit ? .5 : 1.5));
    if (key.y <= 0.) lit = 0.;
    float open = isDraft ? .75 : reaches(domeMap, domeView, lifted, mapTexel);
    float sky = isDraft ? .5 + .5 * normal.y : 2. * max(dot(normal, dome), 0.);

    // What hides the dome is itself lit, and mostly of the same color. That keeps crevices rich instead of gray.
    vec3 ambient = sky * mix(color * .3 + .03, domeLight * domeBrightness, open);
    vec3 light = color * (keyLight * lit + ambient + floorLight * (.5 - .5 * normal.y) * (.35 + .65 * open));

    vec3 halfway = normalize(view + key);
    float roughness = finish == glossy ? .006 : .045, sheen = finish == matte ? 0. : finish == glossy ? 3. : 1.;
    float aligned = dot(normal, halfway), slant = max(dot(view, halfway), .4), spread = 1. - (1. - roughness) * aligned * aligned;
    float facing = clamp(dot(normal, view), 0., 1.), grazing = pow(1. - facing, 4.);
    light += sheen * keyLight * lit * .01 * roughness / (spread * spread * slant * slant);
    light += sheen * domeLight * (.015 + .25 * grazing) * open;
    if (finish == glowing) light = color * (1.1 + .9 * facing) + dot(color, vec3(.2)) * pow(facing, 4.);
    gl_FragColor = vec4(mix(light, color, flatness), 1);
  }
`;

/** Densest where it is seen edge-on, so that it hides nothing. */
export const glass = /* glsl */ `${common}
  void main() {
    vec3 normal = surfaceNormal();
    float edgeOn = 1. - abs(dot(normal, normalize(cameraPosition - place)));
    gl_FragColor = vec4(color * (.55 + .2 * normal.y - .14 * normal.x), 1) * (.05 + .22 * edgeOn * edgeOn * edgeOn);
  }
`;

/** Only the shadow is drawn, as a veil over the page's own background. */
export const ground = /* glsl */ `${common}
  uniform float groundTone;   // From eye level it is a little darker everywhere, which makes a horizon.
  void main() {
    float shadow = isSunlit
      ? .42 * (key.y > 0. ? 1. - reaches(keyMap, keyView, place, mapTexel * .7) : 1.)
      : .3 * (1. - reaches(keyMap, keyView, place, isDraft ? .022 : .014));
    if (!isDraft) shadow += .75 * dome.y * (1. - reaches(domeMap, domeView, place, .07));
    float away = distance(place, footing.xyz) / footing.w;
    float fade = 1. - (isSunlit ? smoothstep(1.2, 1.9, away) : smoothstep(.9, 2.4, away));
    gl_FragColor = vec4(.006, .006, .008, 1) * (shadow * fade + groundTone * (1. - smoothstep(2., 3., away)));
  }
`;

export const depthOnly = "void main() { gl_FragColor = vec4(0); }";

export const wholeScreen = "void main() { gl_Position = vec4(position.xy * 2., 0, 1); }";

export const copy = /* glsl */ `
  uniform sampler2D source;
  void main() { gl_FragColor = texelFetch(source, ivec2(gl_FragCoord.xy), 0); }
`;

/** Highlights roll off to white and hues stay as they were chosen, as in Khronos' PBR Neutral. */
export const develop = /* glsl */ `
  uniform sampler2D source;
  void main() {
    vec4 sum = texelFetch(source, ivec2(gl_FragCoord.xy), 0);
    vec3 light = sum.rgb / max(sum.a, 1e-4);
    float peak = max(light.r, max(light.g, light.b)), shown = 1. - .09 / (peak - .4);
    if (peak > .7) light = mix(vec3(shown), light * shown / peak, 1. / (.15 * (peak - shown) + 1.));
    gl_FragColor = vec4(sRGBTransferOETF(vec4(light, 1)).rgb, 1) * min(sum.a, 1.);
  }
`;
