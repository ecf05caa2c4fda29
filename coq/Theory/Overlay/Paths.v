(** Outside the tubes, the paths of a ring cross a ray as often as the ring does. *)

From Coq Require Import List ZArith Reals Lia.
From Plumbline Require Import Rings.Crossing Overlay.Conditions Overlay.Cover.
Local Open Scope Z_scope.

Lemma crossings_of_span c f first stop : ~ on_boundary (map f (span first stop)) c ->
  crossings c (map f (span first stop)) = sum (fun i => ray c (fst (f i)) (snd (f i))) first stop.
Proof.
  unfold sum, sum_of, crossings. induction (span first stop) as [|i rest IH]; [easy|].
  cbn [map fold_right]. destruct (f i) as [p q]. rewrite on_boundary_cons. intros Hoff.
  rewrite IH, ray_crossing; tauto.
Qed.

Section Paths.
Context {C : cells} {first_side : Z} {paths : list Z} {path_end : Z -> Z} {xy : list double}.
Context {reach : R}.
Local Notation forward s := (first_side + 2 * s).
Local Notation reached := (reached C first_side paths path_end).
Local Notation follows_edge := (follows_edge C first_side paths path_end xy reach).

Lemma reached_next from to s : start paths to <= s -> reached from to (s + 1) =
  origin C (forward s + 1).
Proof.
  intros Hs. unfold Conditions.reached. destruct (Z.eqb_spec (s + 1) (start paths to)); [|f_equal];
    lia.
Qed.

Lemma path_is_near from to key s : follows_edge from to key ->
  start paths to <= s <= start paths (to + 1) -> is_near C xy reach from to (reached from to s).
Proof.
  intros (Hfirst & _ & Hsteps) Hs. destruct (Z.eq_dec s (start paths to)) as [->|].
  - unfold Conditions.reached. now rewrite Z.eqb_refl.
  - replace s with (s - 1 + 1) by lia. rewrite reached_next by lia. apply Hsteps. lia.
Qed.

Variable c : point2.
Let tie i := ray c (vertex xy i) (position C (path_end i)).
Let path_rays first stop :=
  sum (fun s => @step_ray C c (forward s)) (start paths first) (start paths stop).

(** A fan of triangles from the edge's first vertex lies in the tube. *)
Lemma edge_rays from to key : follows_edge from to key -> start paths to <= start paths (to + 1) ->
  ~ in_tube reach (vertex xy from, vertex xy to) c ->
  path_rays to (to + 1) = ray c (vertex xy from) (vertex xy to) + (tie to - tie from).
Proof.
  intros Hfollows Horder Hfar. assert (Hnear := fun s => path_is_near _ _ _ s Hfollows).
  destruct Hfollows as (_ & Hlast & Hsteps).
  destruct (ends_on_segment (vertex xy from) (vertex xy to))
    as [Hfrom%(segment_in_tube reach) Hto%(segment_in_tube reach)].
  assert (Hfan := fun q r Hq Hr => rays_outside _ c _ q r (tube_convex _ _) Hfrom Hq Hr Hfar).
  pose (spoke s := ray c (vertex xy from) (position C (reached from to s))).
  unfold path_rays. rewrite (sum_same _ (fun s => spoke (s + 1) - spoke s)), sum_telescopes;
    [|easy|].
  - specialize (Hfan _ _ Hto (Hnear (start paths (to + 1)) ltac:(lia))).
    unfold spoke, tie, rays in *. rewrite Hlast in *. unfold Conditions.reached. rewrite Z.eqb_refl.
    rewrite (ray_swap c (vertex xy from)) in Hfan. lia.
  - intros s Hs. specialize (Hfan _ _ (Hnear s ltac:(lia)) (Hnear (s + 1) ltac:(lia))).
    unfold spoke, step_ray, rays, tail in *. destruct (Hsteps s Hs) as (-> & _).
    rewrite <- (reached_next from to) by lia. rewrite (ray_swap c (vertex xy from)) in Hfan. lia.
Qed.

Lemma ring_rays first stop key : follows_ring C first_side paths path_end xy reach first stop key ->
  first <= stop -> each first stop (fun i => start paths i <= start paths (i + 1)) ->
  (forall e, In e (ring xy first stop) -> ~ in_tube reach e c) ->
  path_rays first stop = crossings c (ring xy first stop).
Proof.
  intros Hfollows Horder Hrises. rewrite ring_path by easy. intros Hfar. unfold path_rays, path.
  rewrite crossings_of_span, sum_of_parts; try assumption.
  - rewrite <- Z.add_0_r, <- (sum_round_ring tie first stop), <- sum_add by easy.
    apply sum_same. intros i Hi. apply (edge_rays _ _ key); auto.
    apply Hfar, (in_map (fun i => (vertex xy (before first stop i), vertex xy i))).
    now apply in_span.
  - intros (p & q & Hin & Hon). now apply (Hfar _ Hin), segment_in_tube.
Qed.
End Paths.
