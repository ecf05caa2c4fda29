(** The loops that count crossings, as shipped. *)
(* bytecode: org.plumbline.ring.Winding.ofRings *)
From Coq Require Import Bool String List ZArith Reals Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Grid.Spec Trusted.Rings.
From Plumbline Require Import Bytecode.RingWinding.
From Plumbline Require Import Arith.Doubles Rings.Crossing Rings.Angles Rings.Spans Rings.Scan.
From Plumbline Require Import Rings.Answers.
From Plumbline Require Jvm.Checked Jvm.Symbolic Theorems.Orient2d.
Import ListNotations.
Open Scope Z_scope.

Lemma orient2d_result px py qx qy x y :
  finite px -> finite py -> finite qx -> finite qy -> finite x -> finite y ->
  execute Predicates_orient2d [Double px; Double py; Double qx; Double qy; Double x; Double y] =
  Returned (Int (sign (Spec.orient2d (real px) (real py) (real qx) (real qy) (real x) (real y)))).
Proof.
  replace Predicates_orient2d with Bytecode.Orient2d.Predicates_orient2d by Symbolic.by_evaluation.
  exact (Checked.on_finite_arguments _ _ _ (Theorems.Orient2d.orient2d_exact px py qx qy x y)).
Qed.

Lemma isBetween_result h p q v (Q : postcondition) : finite p -> finite q -> finite v ->
  (within (real p) (real q) (real v) -> Q (Returned (Int 1)) h) ->
  (~ within (real p) (real q) (real v) -> Q (Returned (Int 0)) h) ->
  yields Winding_isBetween [Double p; Double q; Double v] h Q.
Proof.
  intros Hp Hq Hv Hyes Hno. begin. go; (apply Hyes || apply Hno); clear Hyes Hno.
  all: compared; unfold within; lra.
Qed.

Lemma crossing_result h px py qx qy x y (Q : postcondition) :
  finite px -> finite py -> finite x -> finite y ->
  let p := (real px, real py) in let q := (real qx, real qy) in let c := (real x, real y) in
  ((finite qx /\ finite qy -> on_segment p q c) -> Q (Returned (Int no_winding)) h) ->
  (finite qx /\ finite qy -> ~ on_segment p q c -> Q (Returned (Int (crossing c (p, q)))) h) ->
  yields Winding_crossing [Double px; Double py; Double qx; Double qy; Double x; Double y] h Q.
Proof.
  cbv zeta. intros Hpx Hpy Hx Hy Hnone Hcrossing. begin. go.
  all: try (apply Hnone; unfold finite; intros []; congruence).
  all: specialize (Hcrossing (conj Htest Htest0)).
  1, 2: apply equal_real in Htest1; [|assumption ..].
  1, 2: rewrite (on_level_edge _ _ _ _ _ _ Htest1) in Hnone, Hcrossing.
  1, 2: rewrite crossing_without_rise in Hcrossing by lra.
  - apply equal_real in Htest2; [|assumption ..].
    apply isBetween_result; try assumption; intros Hbetween; returned; go; tauto.
  - apply Hcrossing. compared; lra.
  - assert (Hslope : real py <> real qy) by (compared; lra). clear Htest1.
    rewrite (on_other_edge _ _ _ _ _ _ Hslope) in Hnone, Hcrossing.
    executing orient2d_result; [assumption .. |].
    destruct (sign_cases (Spec.orient2d (real px) (real py) (real qx) (real qy) (real x) (real y)))
      as [[Hside Hsign]|[[Hside Hsign]|[Hside Hsign]]]; rewrite Hsign; go; try lia.
    5: { apply isBetween_result; try assumption; intros Hbetween; returned; go; [tauto|].
         rewrite crossing_without_rise in Hcrossing by (unfold within in Hbetween; lra). tauto. }
    all: unfold crossing, rise in Hcrossing.
    all: rewrite <- !less_real, Hsign in Hcrossing by assumption.
    all: rewrite Htest2, Htest3 in Hcrossing; apply Hcrossing; lra.
Qed.

Section Ring.
Variables (h : heap) (a : nat) (xy : list double) (x y : double).
Hypotheses (Hxy : doubles_at h a xy) (Hx : finite x) (Hy : finite y).
Let Hsize := doubles_size _ _ _ Hxy.
Local Notation c := (real x, real y).

Lemma heightOrNaN_result i : 0 <= i -> 2 * i + 2 <= size xy ->
  reads Winding_heightOrNaN [Array a; Int i] h
    (Returned (Double (zero_or_nan (x_of xy i) (y_of xy i) ⊕ y_of xy i))).
Proof. intros Hlow Hhigh. begin. go. inlined. now split. Qed.

Lemma endOfRun_result above k stop (Q : postcondition) : 0 <= k < stop -> 2 * stop <= size xy ->
  finite_vertex xy k -> beside above (real y) (real (y_of xy k)) ->
  (forall j, k <= j < stop -> run_beside xy (real y) above k j -> Q (Returned (Int j)) h) ->
  yields Winding_endOfRun [Array a; Int k; Int stop; Double y] h Q.
Proof.
  intros Hk Hstop Hvertex Hbeside HQ. begin. go.
  all: fold (y_of xy k) in Htest; rewrite less_real in Htest by (exact Hy || apply Hvertex).
  all: destruct (Rlt_bool_spec (real y) (real (y_of xy k))), above; cbn [beside] in Hbeside;
    try (discriminate || lra).
  all: lazymatch type of HQ with context [run_beside _ _ ?above] =>
    loop (fun i => [(5%N, Int i)]) (fun _ : Z => h)
      (fun i => k < i <= stop /\ run_beside xy (real y) above k (i - 1)) (fun i => stop - i) (k + 1)
    end.
  1, 3: split; [lia|]; intros i Hi; now replace i with k by lia.
  all: intros i [Hi Hrun] IH; advance; go.
  2, 4: apply HQ; [|replace stop with i]; easy || lia.
  all: calling heightOrNaN_result; [lia .. |]; go; try (apply HQ; [lia | exact Hrun]).
  all: again IH (i + 1); [split|]; try lia; intros j Hj.
  all: destruct (Z.eq_dec j i) as [->|];
    [apply and_assoc, height_test; assumption | apply Hrun; lia].
Qed.

Lemma ofRing_result first stop (Q : postcondition) : 0 <= first <= stop -> 2 * stop <= size xy ->
  (forall w, scanned (finite_vertices xy first stop) (ring xy first stop) c (stop - first) w ->
    Q (Returned (Int w)) h) ->
  yields Winding_ofRing [Array a; Int first; Int stop; Double x; Double y] h Q.
Proof.
  intros Hfirst Hstop HQ. rewrite ring_path in HQ by lia.
  assert (Hnone : (finite_vertices xy first stop -> on_boundary (path xy first stop stop) c) ->
    Q (Returned (Int no_winding)) h) by (intros Hreason; apply HQ; now left).
  begin. go. { apply HQ. right. subst stop. apply passed_none. }
  all: replace (2 * stop - 2) with (2 * (stop - 1)) in * by lia.
  all: try replace (2 * stop - 1) with (2 * (stop - 1) + 1) in * by lia.
  1, 3: apply Hnone; intros Hfinite; destruct (Hfinite (stop - 1)) as [Hpx Hpy]; [lia|];
    unfold finite, x_of, y_of in Hpx, Hpy; congruence.
  loop (fun '(i, p, w) => [(12%N, Int i); (11%N, Int w); (9%N, Double (y_of xy p));
      (7%N, Double (x_of xy p))]) (fun _ : Z * Z * Z => h)
    (fun '(i, p, w) => first <= i <= stop /\ p = before first stop i /\ finite_vertex xy p /\
      passed xy first stop (real x) (real y) i w)
    (fun s : Z * Z * Z => stop - fst (fst s)) (first, stop - 1, 0).
  { rewrite before_first. split; [lia|]. split; [reflexivity|].
    split; [now split | apply passed_none]. }
  clear Htest0 Htest1. intros [[i p] w] (Hi & -> & [Hpx Hpy] & Hpassed) IH.
  assert (Hw : - (i - first) <= w <= i - first) by apply Hpassed.
  assert (Hagain : forall j v, i <= j < stop -> passed xy first stop (real x) (real y) (j + 1) v ->
    first <= j + 1 <= stop /\ j = before first stop (j + 1) /\ finite_vertex xy j /\
    passed xy first stop (real x) (real y) (j + 1) v).
  { intros j v Hj Hfurther. rewrite before_next by lia. repeat (split; [lia|]).
    split; [apply Hfurther; lia | exact Hfurther]. }
  advance; go.
  3: { apply HQ. right. now replace i with stop in Hpassed by lia. }
  all: fold (x_of xy i) (y_of xy i).
  1: inlined.
  2, 3: destruct (edge_test _ _ _ _ Hpy Hy Htest2) as (Hqx & Hqy & above & Hp & Hq).
  2, 3: assert (Hnext : passed xy first stop (real x) (real y) (i + 1) w)
    by now apply (passed_beside _ _ _ _ _ above).
  2: { apply (endOfRun_result above); try (easy || lia). intros j Hj Hrun. returned. go.
       again IH (j + 1, j, w); [|cbn [fst]; lia]. apply Hagain; [lia|].
       now apply (passed_run _ _ _ _ _ above i). }
  2: { again IH (i + 1, i, w); [|cbn [fst]; lia]. apply Hagain; [lia | exact Hnext]. }
  (* The edge is oriented, because the ring is short or the quick test failed. *)
  all: apply crossing_result; try assumption.
  1, 3: intros Hreason; returned; go; apply Hnone; intros Hfinite;
    apply (on_ring _ _ _ _ _ i), Hreason, Hfinite; lia.
  all: intros Hq Hoff; returned; set (step := crossing _ _).
  all: assert (Hstep : -1 <= step <= 1) by apply crossing_range.
  all: go; [lia|]; again IH (i + 1, i, w + step); [|cbn [fst]; lia].
  all: apply Hagain, passed_edge; easy || lia.
Qed.

Lemma ofRings_result b starts count (Q : postcondition) : ints_at h b starts ->
  valid_starts starts count -> 2 * count <= size xy ->
  (forall w, scanned (finite_vertices xy 0 count) (all_rings xy starts) c count w ->
    Q (Returned (Int w)) h) ->
  yields Winding_ofRings [Array a; Array b; Double x; Double y] h Q.
Proof.
  intros Hstarts (Hsome & Hzero & Hlast & Hrising) Hcount HQ.
  assert (Hrings := ints_size _ _ _ Hstarts). begin. go.
  pose (ring_at i := ring xy (int_of starts (i - 1)) (int_of starts i)).
  change (all_rings xy starts) with (flat_map ring_at (span 1 (size starts))) in HQ.
  loop (fun '(i, sum) => [(7%N, Int i); (6%N, Int sum)]) (fun _ : Z * Z => h)
    (fun '(i, sum) => 1 <= i <= size starts /\ let reached := int_of starts (i - 1) in
      counted (finite_vertices xy 0 reached) (flat_map ring_at (span 1 i)) c reached sum)
    (fun s : Z * Z => size starts - fst s) (1, 0).
  { split; [lia|]. cbv zeta. rewrite Z.sub_diag, Hzero. apply (passed_none xy 0 0). }
  cbv zeta. intros [i sum] [Hi Hsum] IH. advance; go.
  2: { apply HQ. right. replace i with (size starts) in Hsum by lia. now rewrite Hlast in Hsum. }
  generalize (Hrising 0 (i - 1)) (Hrising (i - 1) i) (Hrising i (size starts - 1)).
  intros Hlow Horder Hhigh. apply ofRing_result; [lia .. |]. fold (ring_at i).
  intros w [[-> Hreason]|Hring]; returned.
  - go. apply HQ. left. split; [reflexivity|]. intros Hfinite.
    destruct Hreason as (p & q & Hin & Hon); [intros j Hj; apply Hfinite; lia|].
    exists p, q. split; [|exact Hon]. apply in_flat_map. exists i. rewrite in_span.
    now split; [lia|].
  - destruct Hsum as (Hfinite & Hoff & Hsum & Hrange), Hring as (Hfinite' & Hoff' & Hw & Hrange').
    go; [lia|]. again IH (i + 1, sum + w); [|cbn [fst]; lia]. split; [lia|]. unfold counted.
    rewrite Z.add_simpl_r, span_next, flat_map_app by lia. cbn [flat_map].
    rewrite app_nil_r, on_boundary_app, crossings_app. split; [|split; [tauto | lia]].
    intros j Hj. destruct (Z.lt_ge_cases j (int_of starts (i - 1)));
      [apply Hfinite | apply Hfinite']; lia.
Qed.
End Ring.

(** For finite coordinates, the loop over a ring finds its winding number, or else its boundary. *)
Theorem ofRing_correct h a xy first stop x y : doubles_at h a xy -> Forall finite (x :: y :: xy) ->
  0 <= first <= stop -> 2 * stop <= size xy -> exists w,
  reads Winding_ofRing [Array a; Int first; Int stop; Double x; Double y] h (Returned (Int w)) /\
  (w = - 2 ^ 31 /\ on_boundary (ring xy first stop) (real x, real y) \/
   winds (ring xy first stop) (real x, real y) w).
Proof.
  intros Hxy [Hx [Hy Hall]%Forall_cons_iff]%Forall_cons_iff Hfirst Hstop.
  assert (Hfinite : finite_vertices xy first stop).
  { unfold size in Hstop. intros i Hi. split; apply (proj1 (Forall_nth finite xy) Hall); lia. }
  destruct (ofRing_result h a xy x y Hxy Hx Hy first stop (fun o after => after = h /\ exists w,
    o = Returned (Int w) /\ scanned (finite_vertices xy first stop) (ring xy first stop)
      (real x, real y) (stop - first) w)) as [o after Hends (-> & w & -> & Hscanned)]; eauto.
  exists w. split; [exact Hends|]. destruct Hscanned as [[-> Hreason]|(_ & Hoff & -> & _)]; [auto|].
  right. apply crossings_wind; [apply closed_edges | exact Hoff].
Qed.
