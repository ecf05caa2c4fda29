(* Generated from the generator's GridContracts by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/Lattice.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Trusted.Jvm.Values.
Import ListNotations.
Local Open Scope Z_scope.

(** The result if there is no such point. *)
Definition NONE : Z :=
  - 9223372036854775807 - 1.

(** The result of a filter that gives up. *)
Definition UNCERTAIN : Z :=
  9223372036854775807.

(** 2^31, which bounds an int. *)
Definition COORDINATE : Z :=
  2147483648.

(** 2^32, which bounds a difference of ints. *)
Definition DIFFERENCE : Z :=
  4294967296.

(** 2^30: up to it, terms of degree two fit a long. *)
Definition FACTOR : Z :=
  1073741824.

(** |z| <= limit. *)
Definition bounded (limit' z' : Z) : Prop :=
  - limit' <= z' /\ z' <= limit'.

(** The same for three numbers. *)
Definition allBounded (limit' a' b' c' : Z) : Prop :=
  bounded limit' a' /\ bounded limit' b' /\ bounded limit' c'.

(** n / d lies in [0, 1], if d is not zero. *)
Definition isFraction (n' d' : Z) : Prop :=
  0 <= n' /\ n' <= d' \/ (d' <= n' /\ n' <= 0).

(** A difference that cannot overflow. *)
Definition minus (x' y' : Z) : Z :=
  x' - y'.

(** A coordinate in the plane. *)
Definition pick2 (axis' x' y' : Z) : Z :=
  (if axis' =? 0 then x' else y').

(** A coordinate in space. *)
Definition pick3 (axis' x' y' z' : Z) : Z :=
  (if axis' =? 0 then x' else (if axis' =? 1 then y' else z')).

(** A squared length in the plane. *)
Definition square2 (x' y' : Z) : Z :=
  x' * x' + y' * y'.

(** A squared length in space. *)
Definition square3 (x' y' z' : Z) : Z :=
  square2 x' y' + z' * z'.

(** The determinant of a and b. *)
Definition cross (ax' ay' bx' by' : Z) : Z :=
  ax' * by' - ay' * bx'.

(** The determinant of q, r and s. *)
Definition determinant (qx' qy' qz' rx' ry' rz' sx' sy' sz' : Z) : Z :=
  qx' * cross ry' rz' sy' sz' + rx' * cross sy' sz' qy' qz' + sx' * cross qy' qz' ry' rz'.

(** k is the integer nearest to origin + n / d, the even one in a tie; or NONE if d is 0. *)
Definition rounds (origin' n' d' k' : Z) : Prop :=
  (d' <> 0 -> 2 * Z.abs (n' - (k' - origin') * d') < Z.abs d' \/ (2 * Z.abs (n' - (k' - origin') *
    d') = Z.abs d' /\ Z.rem k' 2 = 0)) /\ (d' <> 0 \/ k' = NONE).

(** k is origin + t u rounded, where t u = w + s v with t and s in [0, 1]; or else NONE. *)
Definition intersects (axis' origin' ux' uy' vx' vy' wx' wy' k' : Z) : Prop :=
  (isFraction (cross wx' wy' vx' vy') (cross ux' uy' vx' vy') /\ isFraction (cross wx' wy' ux' uy')
    (cross ux' uy' vx' vy') -> rounds origin' (pick2 axis' ux' uy' * cross wx' wy' vx' vy') (cross
    ux' uy' vx' vy') k') /\ (isFraction (cross wx' wy' vx' vy') (cross ux' uy' vx' vy') /\
    isFraction (cross wx' wy' ux' uy') (cross ux' uy' vx' vy') \/ k' = NONE).

(** Over 2 cross(q, r), a coordinate of the circumcenter of zero, q and r. *)
Definition numerator2 (axis' qx' qy' rx' ry' : Z) : Z :=
  pick2 axis' (cross (square2 qx' qy') qy' (square2 rx' ry') ry') (cross qx' (square2 qx' qy') rx'
    (square2 rx' ry')).

(** k is origin plus the circumcenter of zero, q and r, rounded; or NONE if there is none. *)
Definition centers2 (axis' origin' qx' qy' rx' ry' k' : Z) : Prop :=
  rounds origin' (numerator2 axis' qx' qy' rx' ry') (2 * cross qx' qy' rx' ry') k'.

(** Over twice their determinant, a coordinate of the circumcenter of zero, q, r and s. *)
Definition numerator3 (axis' qx' qy' qz' rx' ry' rz' sx' sy' sz' : Z) : Z :=
  pick3 axis' (determinant (square3 qx' qy' qz') qy' qz' (square3 rx' ry' rz') ry' rz' (square3 sx'
    sy' sz') sy' sz') (determinant qx' (square3 qx' qy' qz') qz' rx' (square3 rx' ry' rz') rz' sx'
    (square3 sx' sy' sz') sz') (determinant qx' qy' (square3 qx' qy' qz') rx' ry' (square3 rx' ry'
    rz') sx' sy' (square3 sx' sy' sz')).

(** k is origin plus the circumcenter of zero, q, r and s, rounded; or NONE if there is none. *)
Definition centers3 (axis' origin' qx' qy' qz' rx' ry' rz' sx' sy' sz' k' : Z) : Prop :=
  rounds origin' (numerator3 axis' qx' qy' qz' rx' ry' rz' sx' sy' sz') (2 * determinant qx' qy' qz'
    rx' ry' rz' sx' sy' sz') k'.

