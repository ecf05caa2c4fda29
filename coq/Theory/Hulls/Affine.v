(** Affine functions at means of points, and a point as a mean of a facet and a center. *)

From Coq Require Import List ZArith Reals Lra Lia.
From Plumbline Require Import Trusted.Delaunay Delaunay.Means Delaunay.Linear Hulls.Conditions.
Import ListNotations.
Local Open Scope R_scope.

Section Affine.
Context {point : Type} {S : surface point}.
Local Notation affine := (affine directions).

Definition sums_to (terms : list (R * point)) (x : point) : Prop :=
  forall g, In g ((fun _ => 1) :: directions) -> g x = weighted g terms.

Lemma affine_sum g terms x : affine g -> sums_to terms x -> g x = weighted g terms.
Proof.
  intros (a & c & Hg) Hx. transitivity (weighted (fun p => a * 1 + 2 * dot directions c p) terms).
  - rewrite weighted_plus, !weighted_scale, <- (Hx (fun _ => 1)), Hg,
      (weighted_dot _ c x terms); auto using in_eq, in_cons. ring.
  - apply total_ext. intros term _. rewrite Hg. ring.
Qed.

Lemma assembled terms : weighted (fun _ => 1) terms = 1 ->
  sums_to terms (assemble (fun axis => weighted axis terms)).
Proof. intros Hone g [<-|Haxis]; [now rewrite Hone|now rewrite assemble_axis]. Qed.

Lemma mean_exists p ps : exists x, in_interior directions (p :: ps) x.
Proof.
  set (size := total (fun _ => 1) (p :: ps)). set (terms := map (pair (/ size)) (p :: ps)).
  assert (Hsize : 0 < size) by (apply (total_positive _ _ p); auto using in_eq with real).
  exists (assemble (fun axis => weighted axis terms)), terms. unfold terms at 1 2 3. repeat split.
  - rewrite map_map. apply map_id.
  - rewrite map_map. apply Forall_map, Forall_forall. intros q _. now apply Rinv_0_lt_compat.
  - rewrite total_map, (total_ext _ (fun _ => / size * 1)), total_scale by (intros; cbn; ring).
    fold size. field. lra.
  - intros axis Haxis. now rewrite assemble_axis.
Qed.

Lemma interior_in_hull ps x : in_interior directions ps x -> in_hull directions ps x.
Proof.
  intros (terms & Hps & Hweights & Hrest). exists terms. split; [exact Hps|split; [|exact Hrest]].
  revert Hweights. apply Forall_impl. exact (Rlt_le 0).
Qed.

Lemma favored g ps x : affine g -> in_interior directions ps x -> favors g ps -> 0 < g x.
Proof.
  intros Hg Hx [Hall (q & Hq & Hpositive)%Exists_exists]. rewrite Forall_forall in Hall.
  now apply (interior_positive directions ps x g q).
Qed.

Lemma hull_zero g ps x :
  affine g -> in_hull directions ps x -> (forall p, In p ps -> g p = 0) -> g x = 0.
Proof.
  intros Hg Hx Hall. destruct (affine_mean _ _ _ _ g Hg Hx) as (terms & <- & _ & ->).
  unfold weighted. rewrite (total_ext _ (fun term => 0 * fst term)), total_scale; [ring|].
  intros term Hin. rewrite Hall by now apply in_map. ring.
Qed.

Section Facet.
Variables (w : Z -> point) (t : Z) (c x : point).
Hypothesis off_plane : 0 < depth (facet_at w t) c.

Definition share (h : Z) : R := / depth (facet_at w t) c * wall w h c x.
Definition facet_terms : list (R * point) := map (fun h => (share h, w h)) (corners_of t).
Definition center_share : R := / depth (facet_at w t) c * depth (facet_at w t) x.

Lemma weighted_facet g : weighted g facet_terms = total (fun h => share h * g (w h)) (corners_of t).
Proof. apply total_map. Qed.

Lemma decomposition : sums_to ((center_share, c) :: facet_terms) x.
Proof.
  intros g Hg%(barycentric w t c x). fold (facet_at w t) in Hg.
  change (g x = center_share * g c + weighted g facet_terms). rewrite weighted_facet.
  unfold share, center_share. erewrite total_ext, total_scale by (intros; apply Rmult_assoc).
  apply (Rmult_eq_reg_l (depth (facet_at w t) c)); [rewrite Hg; field|]; lra.
Qed.

Lemma affine_shares g : affine g ->
  g x = center_share * g c + total (fun h => share h * g (w h)) (corners_of t).
Proof. intros Hg. rewrite <- weighted_facet. exact (affine_sum g _ x Hg decomposition). Qed.

Lemma scaled_nonnegative a : 0 <= a -> 0 <= / depth (facet_at w t) c * a.
Proof. pose proof (Rinv_0_lt_compat _ off_plane). nra. Qed.

(** Only the vertices that x leans on are needed. *)
Lemma in_hull_by_shares ps : 0 <= depth (facet_at w t) x ->
  (depth (facet_at w t) x = 0 \/ in_hull directions ps c) ->
  (forall h, In h (corners_of t) -> 0 <= wall w h c x /\ (0 < wall w h c x -> In (w h) ps)) ->
  in_hull directions ps x.
Proof.
  intros Hbehind Hcenter Hwalls.
  assert (Hterms : exists terms, (forall term, In term terms -> 0 <= fst term /\ In (snd term) ps)
    /\
    forall g, In g ((fun _ => 1) :: directions) -> weighted g terms = center_share * g c).
  { destruct Hcenter as [Hzero|(terms & <- & Hweights & Hone & Haxes)].
    - exists []. split; [intros _ []|]. intros g _. unfold center_share. rewrite Hzero. cbn. ring.
    - exists (map (fun term => (center_share * fst term, snd term)) terms). split.
      + intros term (old & <- & Hold)%in_map_iff. rewrite Forall_forall in Hweights. cbn [fst snd].
        split; [apply Rmult_le_pos; [now apply scaled_nonnegative|]|]; auto using in_map.
      + intros g Hg. unfold weighted. rewrite total_map. cbn [fst snd].
        erewrite total_ext, total_scale by (intros; apply Rmult_assoc). f_equal.
        destruct Hg as [<-|Haxis]; [|now rewrite (Haxes g)].
        rewrite <- Hone. apply total_ext. intros term _. rewrite Hone. ring. }
  destruct Hterms as (terms & Hallowed & Hsums).
  assert (Hall : forall g, In g ((fun _ => 1) :: directions) ->
    weighted g (terms ++ facet_terms) = g x).
  { intros g Hg. rewrite (decomposition g Hg).
    change (weighted g (terms ++ facet_terms) = center_share * g c + weighted g facet_terms).
    rewrite <- Hsums by exact Hg. unfold weighted. clear.
    induction terms as [|a l IH]; [cbn [app]; cbn [total fold_right]|cbn [app];
      rewrite !total_cons, IH]; ring. }
  apply (in_hull_intro _ _ _ (terms ++ facet_terms));
    [|exact (Hall _ (in_eq _ _))|auto using in_cons].
  intros term [Hin%Hallowed|(h & <- & Hh%Hwalls)%in_map_iff]%in_app_or; [tauto|].
  cbn [fst snd]. split; [now apply scaled_nonnegative|].
  destruct Hh as [[Hleans|Hzero] Hneeded]; [auto|left]. unfold share. rewrite <- Hzero. ring.
Qed.
End Facet.

(** * Points as vectors from a center *)

Variable c : point.

Definition from_center : vectors :=
  {| vector := point; add x e y :=
    assemble (fun axis => weighted axis [(1, x); (e, y); (- e, c)]) |}.
Local Notation linear := (linear (V := from_center)).

Lemma affine_linear g : affine g -> linear (fun x => g x - g c).
Proof.
  intros Hg x e y. cbn [add from_center].
  rewrite (affine_sum g [(1, x); (e, y); (- e, c)] (assemble _) Hg); [|apply assembled]; cbn; ring.
Qed.

Lemma linear_sum (f : point -> R) terms x : linear f -> sums_to terms x -> f x = weighted f terms.
Proof.
  intros Hf Hx.
  assert (Hadd : forall y e z u,
    (forall axis, In axis directions -> axis u = axis y + e * (axis z - axis c)) ->
    f u = f y + e * f z).
  { intros y e z u Hu. rewrite <- (Hf y e z). f_equal. apply same_point. intros axis Haxis.
    cbn [add from_center]. rewrite assemble_axis, Hu by exact Haxis. cbn. ring. }
  assert (Hcenter : f c = f c + 1 * f c) by (apply Hadd; intros; ring).
  set (sum l := assemble (fun axis => axis c * (1 - weighted (fun _ => 1) l) + weighted axis l)).
  replace x with (sum terms).
  - clear Hx. induction terms as [|[e p] l IH].
    + rewrite (Hadd c 0 c); [cbn; lra|]. intros axis Haxis. unfold sum.
      rewrite assemble_axis by exact Haxis. cbn. ring.
    + rewrite (Hadd (sum l) e p), IH; [unfold weighted; rewrite total_cons; cbn [fst snd]; ring|].
      intros axis Haxis. unfold sum. rewrite !assemble_axis by exact Haxis.
      unfold weighted. rewrite !total_cons. cbn [fst snd]. ring.
  - apply same_point. intros axis Haxis. unfold sum.
    rewrite assemble_axis, <- (Hx (fun _ => 1)), <- (Hx axis); auto using in_eq, in_cons. ring.
Qed.

Lemma linear_center (f : point -> R) : linear f -> f c = 0.
Proof.
  intros Hf. pose proof (Hf c 1 c) as Htwice.
  replace (add (vectors := from_center) c 1 c) with c in Htwice; [lra|].
  apply same_point. intros axis Haxis. cbn [add from_center]. rewrite assemble_axis by exact Haxis.
  cbn. ring.
Qed.

End Affine.
