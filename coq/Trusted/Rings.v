(** What the methods of [Rings] must return. Nothing here counts crossings. *)

From Coq Require Import Bool String List ZArith Reals.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Import Trusted.Statements Trusted.Jvm.Loops Trusted.Grid.Spec.
From Plumbline Require Trusted.Spec.
Import ListNotations.
Local Open Scope R_scope.

(** * Geometry *)

Notation edge := (point2 * point2)%type.

(** An edge leads to each vertex from the one before it, and to the first from the last. *)
Definition edges (ring : list point2) : list edge := combine (last ring (0, 0) :: ring) ring.

Definition on_boundary (es : list edge) (c : point2) : Prop :=
  exists p q, In (p, q) es /\ on_segment p q c.

(** Seen from c, turning the direction of p counterclockwise by the angle gives that of q. *)
Definition subtends (c : point2) (e : edge) (angle : R) : Prop :=
  let '(cx, cy) := c in let '((px, py), (qx, qy)) := e in
  - PI < angle < PI /\ exists stretch, 0 < stretch /\
    qx - cx = stretch * (cos angle * (px - cx) - sin angle * (py - cy)) /\
    qy - cy = stretch * (sin angle * (px - cx) + cos angle * (py - cy)).

Definition total : list R -> R := fold_right Rplus 0.

(** The point is on no edge, and the angles that the edges subtend there make so many full turns. *)
Definition winds (es : list edge) (c : point2) (turns : Z) : Prop :=
  ~ on_boundary es c /\
  exists angles, Forall2 (subtends c) es angles /\ total angles = IZR turns * (2 * PI).

(** The sum of the signed areas of the triangles that the edges make with the origin. *)
Definition area (es : list edge) : R :=
  total (map (fun '((px, py), (qx, qy)) => Spec.orient2d 0 0 px py qx qy / 2) es).

(** * Answers *)

Local Open Scope Z_scope.

Definition gives_location (es : list edge) (c : point2) (o : outcome) : Prop :=
  let named name := Returned (Object ("org/plumbline/RingLocation." ++ name) []) in
  (on_boundary es c /\ o = named "BOUNDARY"%string) \/
  exists turns, winds es c turns /\ o = named (if Z.odd turns then "INSIDE" else "OUTSIDE")%string.

Definition gives_winding (es : list edge) (c : point2) (o : outcome) : Prop :=
  (on_boundary es c /\ o = Returned (Object "java/util/OptionalInt" [])) \/
  exists turns, winds es c turns /\ o = Returned (Object "java/util/OptionalInt" [Int turns]).

(** * Arrays *)

(** The integers from [first] to before [stop]. *)
Definition span (first stop : Z) : list Z :=
  map (fun k => first + Z.of_nat k) (seq 0 (Z.to_nat (stop - first))).

Section Arrays.
Variables (xy : list double) (starts : list Z).
Let coordinate i := nth (Z.to_nat i) xy B754_nan.
Let start i := nth (Z.to_nat i) starts 0.
Let vertex i : point2 := (real (coordinate (2 * i)), real (coordinate (2 * i + 1))).

Definition ring (first stop : Z) : list edge := edges (map vertex (span first stop)).

Definition one_ring : list edge := ring 0 (size xy / 2).

Definition all_rings : list edge :=
  flat_map (fun i => ring (start (i - 1)) (start i)) (span 1 (size starts)).

(** The message for each fault in the arguments. *)
Definition fault (present : bool) (message : value) := if present then [message] else [].

Definition length_faults :=
  fault (Z.odd (size xy)) (Object "xy has the odd length {}" [Int (size xy)]).

Definition start_faults :=
  fault ((size starts =? 0) || negb (start 0 =? 0)) (Text "ringStarts must start with 0") ++
  fault (negb (start (size starts - 1) =? size xy / 2))
    (Object "ringStarts must end with the number of vertices, {}" [Int (size xy / 2)]) ++
  flat_map (fun i => fault (start i <? start (i - 1))
    (Object "ringStarts[{}] is less than the one before" [Int i])) (span 1 (size starts)).

Definition point_faults (x y : double) :=
  fault (negb (is_finite x)) (Text "x is NaN or infinite") ++
  fault (negb (is_finite y)) (Text "y is NaN or infinite").

Definition coordinate_faults :=
  flat_map (fun i => fault (negb (is_finite (coordinate i)))
    (Object "xy[{}] is NaN or infinite" [Int i])) (span 0 (size xy)).
End Arrays.

(** The call ends and changes no array. It throws the first of the faults, and if there is none,
    the claim holds of its outcome. *)
Definition answers (m : method) arguments (h : heap) (faults : list value)
  (claim : outcome -> Prop) :=
  exists o, reads m arguments h o /\
    match faults with message :: _ => o = Thrown message | [] => claim o end.
