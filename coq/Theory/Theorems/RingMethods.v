(** Point location and winding numbers, as shipped, for all arguments. *)
(* bytecode: public org.plumbline.Rings.locate *)
(* bytecode: public org.plumbline.Rings.windingNumber *)
From Coq Require Import Bool String List ZArith Reals Lia.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Grid.Spec Trusted.Rings.
From Plumbline Require Import Bytecode.RingMethods.
From Plumbline Require Import Rings.Crossing Rings.Angles Rings.Spans Rings.Scan Rings.Answers.
From Plumbline Require Stages.Cascade Theorems.RingLayout Theorems.RingWinding.
Import ListNotations.
Open Scope Z_scope.

Lemma requirePoint_result h x y :
  answers Rings_requirePoint [Double x; Double y] h (point_faults x y)
    (fun o => o = Returned Undefined /\ finite x /\ finite y).
Proof.
  assert (Hrequire := fun d message => Cascade.execute_require Finite_require d message eq_refl).
  apply yields_answers. unfold point_faults, finite. begin. go.
  eapply yields_execute; [apply Hrequire | |]; destruct (is_finite x); try easy. returned. go.
  eapply yields_execute; [apply Hrequire | |]; destruct (is_finite y); try easy. returned. now go.
Qed.

(** What the private method [winding] returns. *)
Definition encodes (es : list edge) (c : point2) (o : outcome) := exists w, o = Returned (Int w) /\
  (w = no_winding /\ on_boundary es c \/ w <> no_winding /\ winds es c w).

Lemma checked_result h a xy es c w :
  doubles_at h a xy -> size xy = 2 * (size xy / 2) -> closed es ->
  scanned (finite_vertices xy 0 (size xy / 2)) es c (size xy / 2) w ->
  answers Rings_checked [Int w; Array a] h (coordinate_faults xy) (encodes es c).
Proof.
  intros Hxy Heven Hclosed Hscanned. assert (Hsize := doubles_size _ _ _ Hxy).
  assert (Hall := iff_trans (no_coordinate_faults xy) (all_finite_vertices _ _ Heven)).
  apply yields_answers. begin.
  destruct Hscanned as [[-> Hreason]|(->%Hall & Hoff & Hw & Hrange)]; go; try lia.
  - checking RingLayout.requireFinite_correct as Hfinite. intros o <-. returned. go.
    split; [reflexivity|]. exists no_winding. tauto.
  - split; [reflexivity|]. exists w. subst w. auto using crossings_wind.
Qed.

Section Arguments.
Variables (h : heap) (a b : nat) (xy : list double) (starts : list Z) (x y : double).
Hypothesis Hxy : doubles_at h a xy.
Let Hsize := doubles_size _ _ _ Hxy.

Lemma winding_of_ring : answers Rings_winding_aDDD [Array a; Double x; Double y] h
  (length_faults xy ++ point_faults x y ++ coordinate_faults xy)
  (encodes (one_ring xy) (real x, real y)).
Proof.
  apply yields_answers. begin. go.
  checking RingLayout.vertices_correct as Heven. apply no_length_faults in Heven.
  intros o <-. returned. go.
  checking requirePoint_result as Hpoint. intros o (-> & Hx & Hy). returned. go.
  replace Winding_ofRing with Bytecode.RingWinding.Winding_ofRing by Symbolic.by_evaluation.
  apply (RingWinding.ofRing_result h a xy); [easy || lia .. |]. rewrite Z.sub_0_r.
  intros w Hscanned. returned. go.
  checking (checked_result _ _ _ _ _ _ Hxy Heven (closed_edges _) Hscanned) as Hfinite.
  intros o (v & -> & Hv). returned. go. split; [reflexivity | now exists v].
Qed.

Lemma winding_of_rings : ints_at h b starts ->
  answers Rings_winding_aDaIDD [Array a; Array b; Double x; Double y] h
    (length_faults xy ++ start_faults xy starts ++ point_faults x y ++ coordinate_faults xy)
    (encodes (all_rings xy starts) (real x, real y)).
Proof.
  intros Hstarts. apply yields_answers. begin. go.
  checking RingLayout.vertices_correct as Heven. apply no_length_faults in Heven.
  intros o <-. returned. go.
  checking RingLayout.requireStarts_correct as Hvalid. apply no_start_faults in Hvalid.
  intros o <-. returned. go.
  checking requirePoint_result as Hpoint. intros o (-> & Hx & Hy). returned. go.
  replace Winding_ofRings with Bytecode.RingWinding.Winding_ofRings by Symbolic.by_evaluation.
  apply (RingWinding.ofRings_result h a xy x y Hxy Hx Hy b starts _ _ Hstarts Hvalid); [lia|].
  intros w Hscanned. returned. go.
  assert (Hclosed : closed (all_rings xy starts))
    by (apply closed_flat_map; intros; apply closed_edges).
  checking (checked_result _ _ _ _ _ _ Hxy Heven Hclosed Hscanned) as Hfinite.
  intros o (v & -> & Hv). returned. go. split; [reflexivity | now exists v].
Qed.
End Arguments.

Lemma location_result h es c w (Q : postcondition) :
  w = no_winding /\ on_boundary es c \/ w <> no_winding /\ winds es c w ->
  (forall v, gives_location es c (Returned v) -> Q (Returned v) h) ->
  yields Rings_location [Int w] h Q.
Proof.
  intros Hw HQ. begin. go; apply HQ; [left; tauto | right; exists w; split; [tauto|] ..].
  all: rewrite (Integers.land_mask w 1), Zmod_odd in Htest0 by easy; now destruct (Z.odd w).
Qed.

Lemma number_result h es c w (Q : postcondition) :
  w = no_winding /\ on_boundary es c \/ w <> no_winding /\ winds es c w ->
  (forall v, gives_winding es c (Returned v) -> Q (Returned v) h) ->
  yields Rings_number [Int w] h Q.
Proof. intros Hw HQ. begin. go; apply HQ; [left | right; exists w]; tauto. Qed.

Ltac forwards winding conversion :=
  intros; apply yields_answers; begin; go;
  let Hfine := fresh in checking winding as Hfine;
  let Hw := fresh in intros ? (? & -> & Hw); returned; go;
  apply (conversion _ _ _ _ _ Hw); intros; returned; go; now split.

(** On the ring, or else inside if its winding number is odd; or the first fault. *)
Theorem locate_exact h a xy x y : doubles_at h a xy ->
  answers Rings_locate_aDDD [Array a; Double x; Double y] h
    (length_faults xy ++ point_faults x y ++ coordinate_faults xy)
    (gives_location (one_ring xy) (real x, real y)).
Proof. forwards winding_of_ring location_result. Qed.

(** On any of the rings, or else inside if their winding number is odd; or the first fault. *)
Theorem locate_in_rings_exact h a b xy starts x y : doubles_at h a xy -> ints_at h b starts ->
  answers Rings_locate_aDaIDD [Array a; Array b; Double x; Double y] h
    (length_faults xy ++ start_faults xy starts ++ point_faults x y ++ coordinate_faults xy)
    (gives_location (all_rings xy starts) (real x, real y)).
Proof. forwards winding_of_rings location_result. Qed.

(** Nothing on the ring, or else the full turns that its edges subtend; or the first fault. *)
Theorem windingNumber_exact h a xy x y : doubles_at h a xy ->
  answers Rings_windingNumber_aDDD [Array a; Double x; Double y] h
    (length_faults xy ++ point_faults x y ++ coordinate_faults xy)
    (gives_winding (one_ring xy) (real x, real y)).
Proof. forwards winding_of_ring number_result. Qed.

(** Nothing on any of the rings, or else the full turns of all their edges; or the first fault. *)
Theorem windingNumber_of_rings_exact h a b xy starts x y :
  doubles_at h a xy -> ints_at h b starts ->
  answers Rings_windingNumber_aDaIDD [Array a; Array b; Double x; Double y] h
    (length_faults xy ++ start_faults xy starts ++ point_faults x y ++ coordinate_faults xy)
    (gives_winding (all_rings xy starts) (real x, real y)).
Proof. forwards winding_of_rings number_result. Qed.

(** The hypotheses can be met, and Coq runs the bytecode: a square with a clockwise hole. *)
Section Examples.
Let number z := nearest_double z 0.
Let xy := map number [0; 0; 8; 0; 8; 8; 0; 8; 2; 2; 2; 6; 6; 6; 6; 2].
Let starts := [0; 4; 8].
Let h := [map Double xy; map Int starts].
Let result m x y := fst (launch 999 m [Array 0; Array 1; Double x; Double y] h).

Example arrays_exist : doubles_at h 0 xy /\ ints_at h 1 starts.
Proof. repeat split; repeat constructor; easy. Qed.

Example no_faults_in_arrays :
  length_faults xy ++ start_faults xy starts ++ coordinate_faults xy = [].
Proof. vm_compute. reflexivity. Qed.

Example located : map (fun x => result Rings_locate_aDaIDD (number x) (number 4)) [1; 2; 3] =
  map (fun name => Returned (Object ("org/plumbline/RingLocation." ++ name) []))
    ["INSIDE"; "BOUNDARY"; "OUTSIDE"]%string.
Proof. vm_compute. reflexivity. Qed.

Example refused : result Rings_windingNumber_aDaIDD (number 1) B754_nan =
  Thrown (Text "y is NaN or infinite").
Proof. vm_compute. reflexivity. Qed.
End Examples.
