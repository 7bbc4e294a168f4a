// A frame in 3D, with a ball for each connection. It knows nothing of verdicts but their colours.
import {OrbitControls} from '/page/orbit-controls.js';
import * as THREE from './three/three.module.min.js';

const STEEL = new THREE.Color('#5b6773');
const OTHER = new THREE.Color('#c3cbd4');
const FIELD_OF_VIEW = 25;

/** In pixels: how near to a ball a click must be, and how far the mouse may stray before a click is a drag. */
const REACH = 10;
const STRAY = 4;

const vector = ({x, y, z}) => new THREE.Vector3(x, y, z);

export class Scene {
  #renderer = new THREE.WebGLRenderer({antialias: true, alpha: true});
  #scene = new THREE.Scene();
  #camera = new THREE.PerspectiveCamera(FIELD_OF_VIEW);
  #resizing = new ResizeObserver(() => this.#fit());
  #controls;
  #balls;
  #marks = [];
  #centre;
  #size;
  #up;
  #radius;

  /** The listeners get the key of a mark; hovered gets none where there is none, and the event. */
  constructor({up, lines}, {clicked, hovered}) {
    const ends = lines.flatMap(({from, to}) => [vector(from), vector(to)]);
    const bounds = new THREE.Box3().setFromPoints(ends).getBoundingSphere(new THREE.Sphere());
    const lengths = lines.map(({from, to}) => vector(from).distanceTo(vector(to))).sort((a, b) => a - b);
    [this.#centre, this.#size, this.#up] = [bounds.center, bounds.radius, vector(up)];
    this.#radius = Math.min(this.#size / 70, lengths[lengths.length >> 1] / 12);

    // Around its own centre, a model far from the origin keeps its precision in 32 bits.
    const members = new THREE.BufferGeometry().setFromPoints(ends.map(end => end.sub(this.#centre)));
    const colours = lines.flatMap(({steel}) => Array(2).fill((steel ? STEEL : OTHER).toArray()).flat());
    members.setAttribute('color', new THREE.Float32BufferAttribute(colours, 3));
    this.#scene.add(new THREE.LineSegments(members, new THREE.LineBasicMaterial({vertexColors: true})));

    this.#camera.up.copy(this.#up);
    Object.assign(this.#camera, {near: this.#size / 200, far: this.#size * 50});
    this.#controls = Object.assign(new OrbitControls(this.#camera, this.canvas), {zoomToCursor: true, maxDistance: this.#size * 20});
    this.#controls.listenToKeyEvents(this.canvas);
    this.#controls.addEventListener('change', () => this.#render());
    this.#listen(clicked, hovered);
    this.#resizing.observe(this.canvas);
    this.reset();
  }

  get canvas() {
    return this.#renderer.domElement;
  }

  /** Shows the whole, from above one corner. */
  reset() {
    const along = new THREE.Vector3(...(Math.abs(this.#up.x) > 0.5 ? [0, 1, 0] : [1, 0, 0]));
    const eye = along.clone().cross(this.#up).addScaledVector(along, 0.55).addScaledVector(this.#up, 0.5);
    this.#camera.position.copy(eye.setLength(0.72 * this.#size / Math.tan(THREE.MathUtils.degToRad(FIELD_OF_VIEW / 2))));
    this.#controls.target.set(0, 0, 0);
    this.#controls.update();
  }

  /** A mark has a key, its node's point, the direction in which it stands off that, a colour, and whether it is the chosen one. */
  show(marks) {
    this.#balls?.removeFromParent().dispose();
    this.#balls = new THREE.InstancedMesh(
      this.#balls?.geometry ?? new THREE.SphereGeometry(this.#radius, 14, 10), this.#balls?.material ?? new THREE.MeshBasicMaterial(), marks.length);
    this.#marks = marks.map(({key, point, direction, colour, chosen}, index) => {
      const at = vector(point).sub(this.#centre).addScaledVector(vector(direction), 2.6 * this.#radius);
      const scale = chosen ? 2.4 : 1;
      this.#balls.setMatrixAt(index, new THREE.Matrix4().makeScale(scale, scale, scale).setPosition(at));
      this.#balls.setColorAt(index, new THREE.Color(colour));
      return {key, at};
    });
    this.#scene.add(this.#balls);
    this.#render();
  }

  dispose() {
    this.#resizing.disconnect();
    this.#controls.dispose();
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  #listen(clicked, hovered) {
    let pressed;
    this.canvas.addEventListener('pointerdown', event => (pressed = event));
    this.canvas.addEventListener('pointermove', event => hovered(event.buttons ? undefined : this.#nearest(event), event));
    this.canvas.addEventListener('pointerleave', event => hovered(undefined, event));
    this.canvas.addEventListener('click', event => {
      const key = this.#nearest(event);
      if (key !== undefined && pressed && Math.hypot(event.x - pressed.x, event.y - pressed.y) <= STRAY) clicked(key);
    });
  }

  /** By the distance on the screen, so that a small ball can be hit too. */
  #nearest({offsetX, offsetY}) {
    const {clientWidth, clientHeight} = this.canvas;
    let best = {distance: REACH};
    for (const {key, at} of this.#marks) {
      const {x, y, z} = at.clone().project(this.#camera);
      const distance = Math.hypot((x + 1) / 2 * clientWidth - offsetX, (1 - y) / 2 * clientHeight - offsetY);
      if (z < 1 && distance < best.distance) best = {key, distance};
    }
    return best.key;
  }

  #fit() {
    const {clientWidth, clientHeight} = this.canvas;
    if (clientWidth === 0) return;
    this.#renderer.setPixelRatio(devicePixelRatio);
    this.#renderer.setSize(clientWidth, clientHeight, false);
    this.#camera.aspect = clientWidth / clientHeight;
    this.#camera.updateProjectionMatrix();
    this.#render();
  }

  #render() {
    this.#renderer.render(this.#scene, this.#camera);
  }
}
