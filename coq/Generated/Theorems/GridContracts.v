(* Generated from the generator's GridContracts by `make generate`. Do not edit. *)

(** The JML contracts of the grid filters, clause for clause, about their bytecode. *)

From Coq Require Import List ZArith.
From Plumbline Require Import Trusted.Grid.Spec Grid.Execution Contracts.GridFilters
  Bytecode.Grid Theorems.GridQuickFilter Theorems.GridFilter.
From Plumbline Require Contracts.Lattice.
Import ListNotations.
Local Open Scope Z_scope.

(** The JML contract of [GridQuickFilter.intersection]. *)
Theorem intersection_quick_contract (axis' ax' ay' bx' by' cx' cy' dx' dy' : Z) :
  Forall is_int [axis'; ax'; ay'; bx'; by'; cx'; cy'; dx'; dy'] ->
  exists result,
    execute GridQuickFilter_intersection [Int axis'; Int ax'; Int ay'; Int bx'; Int by'; Int cx';
      Int cy'; Int dx'; Int dy']
      = Returned (Long result) /\
    (result = Lattice.UNCERTAIN \/ Lattice.intersects axis' (Lattice.pick2 axis' ax' ay')
      (Lattice.minus bx' ax') (Lattice.minus by' ay') (Lattice.minus dx' cx') (Lattice.minus dy'
      cy') (Lattice.minus cx' ax') (Lattice.minus cy' ay') result).
Proof. by_filter intersection_quick intersects_holds. Qed.

(** The JML contract of [GridQuickFilter.circumcenter2d]. *)
Theorem circumcenter2d_quick_contract (axis' ax' ay' bx' by' cx' cy' : Z) :
  Forall is_int [axis'; ax'; ay'; bx'; by'; cx'; cy'] ->
  exists result,
    execute GridQuickFilter_circumcenter2d [Int axis'; Int ax'; Int ay'; Int bx'; Int by'; Int cx';
      Int cy']
      = Returned (Long result) /\
    (result = Lattice.UNCERTAIN \/ Lattice.centers2 axis' (Lattice.pick2 axis' ax' ay')
      (Lattice.minus bx' ax') (Lattice.minus by' ay') (Lattice.minus cx' ax') (Lattice.minus cy'
      ay') result).
Proof. by_filter circumcenter2d_quick centers2_holds. Qed.

(** The JML contract of [GridQuickFilter.circumcenter3d]. *)
Theorem circumcenter3d_quick_contract (axis' ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz' : Z) :
  Forall is_int [axis'; ax'; ay'; az'; bx'; by'; bz'; cx'; cy'; cz'; dx'; dy'; dz'] ->
  0 <= axis' /\ axis' <= 2 ->
  exists result,
    execute GridQuickFilter_circumcenter3d [Int axis'; Int ax'; Int ay'; Int az'; Int bx'; Int by';
      Int bz'; Int cx'; Int cy'; Int cz'; Int dx'; Int dy'; Int dz']
      = Returned (Long result) /\
    (result = Lattice.UNCERTAIN \/ Lattice.centers3 axis' (Lattice.pick3 axis' ax' ay' az')
      (Lattice.minus bx' ax') (Lattice.minus by' ay') (Lattice.minus bz' az') (Lattice.minus cx'
      ax') (Lattice.minus cy' ay') (Lattice.minus cz' az') (Lattice.minus dx' ax') (Lattice.minus
      dy' ay') (Lattice.minus dz' az') result).
Proof. by_filter circumcenter3d_quick centers3_holds. Qed.

(** The JML contract of [GridFilter.intersection]. *)
Theorem intersection_filter_contract (axis' origin' ux' uy' vx' vy' wx' wy' : Z) :
  Forall is_int [axis'] ->
  Lattice.bounded Lattice.COORDINATE origin' ->
  Lattice.bounded Lattice.DIFFERENCE ux' /\ Lattice.bounded Lattice.DIFFERENCE uy' /\
    Lattice.bounded Lattice.DIFFERENCE vx' /\ Lattice.bounded Lattice.DIFFERENCE vy' /\
    Lattice.bounded Lattice.DIFFERENCE wx' /\ Lattice.bounded Lattice.DIFFERENCE wy' ->
  exists result,
    execute GridFilter_intersection [Int axis'; Long origin'; Long ux'; Long uy'; Long vx'; Long
      vy'; Long wx'; Long wy']
      = Returned (Long result) /\
    (result = Lattice.UNCERTAIN \/ Lattice.intersects axis' origin' ux' uy' vx' vy' wx' wy' result).
Proof. by_filter intersection_filters intersects_holds. Qed.

(** The JML contract of [GridFilter.circumcenter2d]. *)
Theorem circumcenter2d_filter_contract (axis' origin' qx' qy' rx' ry' : Z) :
  Forall is_int [axis'] ->
  Lattice.bounded Lattice.COORDINATE origin' ->
  Lattice.bounded Lattice.DIFFERENCE qx' /\ Lattice.bounded Lattice.DIFFERENCE qy' /\
    Lattice.bounded Lattice.DIFFERENCE rx' /\ Lattice.bounded Lattice.DIFFERENCE ry' ->
  exists result,
    execute GridFilter_circumcenter2d [Int axis'; Long origin'; Long qx'; Long qy'; Long rx'; Long
      ry']
      = Returned (Long result) /\
    (result = Lattice.UNCERTAIN \/ Lattice.centers2 axis' origin' qx' qy' rx' ry' result).
Proof. by_filter circumcenter2d_filters centers2_holds. Qed.

(** The JML contract of [GridFilter.circumcenter3d]. *)
Theorem circumcenter3d_filter_contract (axis' origin' qx' qy' qz' rx' ry' rz' sx' sy' sz' : Z) :
  Forall is_int [axis'] ->
  Lattice.bounded Lattice.COORDINATE origin' ->
  Lattice.bounded Lattice.DIFFERENCE qx' /\ Lattice.bounded Lattice.DIFFERENCE qy' /\
    Lattice.bounded Lattice.DIFFERENCE qz' /\ Lattice.bounded Lattice.DIFFERENCE rx' /\
    Lattice.bounded Lattice.DIFFERENCE ry' /\ Lattice.bounded Lattice.DIFFERENCE rz' /\
    Lattice.bounded Lattice.DIFFERENCE sx' /\ Lattice.bounded Lattice.DIFFERENCE sy' /\
    Lattice.bounded Lattice.DIFFERENCE sz' ->
  exists result,
    execute GridFilter_circumcenter3d [Int axis'; Long origin'; Long qx'; Long qy'; Long qz'; Long
      rx'; Long ry'; Long rz'; Long sx'; Long sy'; Long sz']
      = Returned (Long result) /\
    (result = Lattice.UNCERTAIN \/ Lattice.centers3 axis' origin' qx' qy' qz' rx' ry' rz' sx' sy'
      sz' result).
Proof. by_filter circumcenter3d_filters centers3_holds. Qed.

(** The JML contract of [LongVectors.cross]. *)
Theorem cross_contract (ax' ay' bx' by' : Z) :
  Lattice.bounded Lattice.FACTOR ax' /\ Lattice.bounded Lattice.FACTOR ay' /\ Lattice.bounded
    Lattice.FACTOR bx' /\ Lattice.bounded Lattice.FACTOR by' ->
  exists result,
    execute LongVectors_cross [Long ax'; Long ay'; Long bx'; Long by']
      = Returned (Long result) /\
    result = Lattice.cross ax' ay' bx' by'.
Proof. by_exact_arithmetic LongVectors_cross. Qed.
