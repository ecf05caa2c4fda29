(** A fan covers every vector. If it covers one only once, its cells have disjoint interiors and
    meet in common faces. *)

From Coq Require Import List ZArith Reals Lra.
From Plumbline.Theory.Delaunay Require Import Finite Linear Fan Walk.
Local Open Scope R_scope.

Section Cover.
Context {V : vectors} {F : fan}.

Lemma forms_linear : Forall linear (map form facets).
Proof. apply Forall_map, Forall_forall. intros h _. apply form_linear. Qed.

(** Vanishes on the plane through y and the ridge of two facets. *)
Definition ridge_form (y : vector) (h k : Z) (z : vector) : R :=
  form h y * form k z - form k y * form h z.

(** Near any x is a vector on no facet's plane, which sees y past all ridges. *)
Lemma general_position y x : exists x', misses_ridges y x' /\
  (forall h, In h facets -> keeps_sign (form h x) (form h x') /\ form h x' <> 0) /\
  forall h k, In h facets -> In k facets -> keeps_sign (ridge_form y h k x) (ridge_form y h k x').
Proof.
  set (ridge := fun '(h, k) => ridge_form y h k).
  set (forms := map form facets ++ map ridge (list_prod facets facets)).
  assert (Hlinear : Forall linear forms).
  { apply Forall_app. split; [exact forms_linear|]. apply Forall_map, Forall_forall.
    intros [h k] _. apply linear_minus; apply linear_scale, form_linear. }
  destruct (avoid_zeros forms forms x Hlinear Hlinear) as (x' & Hsigns & Havoids). subst forms.
  assert (Hoff : forall h, In h facets -> form h x' <> 0).
  { intros h Hh. apply (Havoids _ (apex h)); [auto using in_or_app, in_map|].
    now apply Rgt_not_eq, form_own. }
  exists x'. split; [|split; [auto 6 using in_or_app, in_map|]].
  2: intros h k Hh Hk; apply (Hsigns (ridge (h, k))); auto using in_or_app, in_map, in_prod.
  unfold misses_ridges, level. intros h k s Hh Hk Hcell Hs Hon Hon'.
  destruct (Z.eq_dec k h) as [|Hother]; [assumption|exfalso].
  apply (Havoids (ridge (h, k)) (apex k)); [auto using in_or_app, in_map, in_prod| |];
    unfold ridge, ridge_form.
  - rewrite (form_other h k) by assumption. pose proof (form_own k Hk). specialize (Hoff h Hh).
    assert (form h y <> 0) by nra. nra.
  - apply (Rmult_eq_reg_l s); [|lra].
    transitivity (form h y * ((1 - s) * form k y + s * form k x')
                  - form k y * ((1 - s) * form h y + s * form h x')); [|rewrite Hon, Hon']; ring.
Qed.

Lemma misses_ridges_back y x : misses_ridges y x -> misses_ridges x y.
Proof.
  unfold misses_ridges, level. intros Hmisses h k s Hh Hk Hcell Hs Hon Hon'.
  apply (Hmisses h k (1 - s)); trivial; lra.
Qed.

Lemma covers t x : is_cell t -> exists u, is_cell u /\ inside u x.
Proof.
  intros Ht. destruct (interior_exists t Ht) as (y & Hy).
  destruct (general_position y x) as (x' & Hgeneric & Hnear & _).
  destruct (walk_arrives y x' Hgeneric (fun _ => True)) with (s := 0) (t := t)
    as (u & Hu & Hinside & _); auto using runs_from_interior; [lra|].
  exists u. split; [exact Hu|]. intros h Hh Hcell.
  specialize (Hinside h Hh Hcell). destruct (Hnear h Hh) as [[] _]. lra.
Qed.

(** The segment from y to x meets the facet, and x is strictly beyond it. *)
Definition crosses (y x : vector) (h : Z) : Prop :=
  form h x < 0 /\ exists e, 0 <= e <= 1 /\ level y x h e = 0 /\
    forall k, In k facets -> cell k = cell h -> 0 <= level y x k e.

(** Also a segment through ridges leads to a cell that holds its end, by facets that it crosses. *)
Lemma follow_segment (P : Z -> Prop) t y x : is_cell t -> interior t y ->
  (forall h, In h facets -> P (cell h) -> crosses y x h -> P (cell (twin h))) ->
  P t -> exists u, is_cell u /\ inside u x /\ P u.
Proof.
  intros Ht Hy Hkept HP.
  destruct (general_position x y) as (y' & Hgeneric%misses_ridges_back & Hnear & Hridges).
  apply (walk_arrives y' x Hgeneric P) with (s := 0) (t := t); trivial; [|lra|].
  2: apply runs_from_interior; intros h Hh Hcell; apply Hnear; auto.
  intros h e Hh HPh He [Hon Hbeyond] Hwithin. apply Hkept; trivial. split; [exact Hbeyond|].
  unfold level in *. assert (Hstart : 0 < form h y') by nra.
  assert (Hbehind : 0 <= form h y) by (destruct (Hnear h Hh) as [[] _]; lra).
  assert (Hslope : 0 < / (form h y - form h x)) by (apply Rinv_0_lt_compat; lra).
  assert (Hlevel : forall k,
    (1 - crossing_time y x h) * form k y + crossing_time y x h * form k x =
    / (form h y - form h x) * - ridge_form x h k y).
  { intros k. unfold crossing_time, ridge_form. field. lra. }
  exists (crossing_time y x h). split; [|split].
  - assert (Hone := Rinv_r (form h y - form h x)). unfold crossing_time, Rdiv. nra.
  - rewrite Hlevel. unfold ridge_form. ring.
  - intros k Hk Hcell. rewrite Hlevel. apply Rmult_le_pos; [lra|].
    enough (ridge_form x h k y' <= 0) by (destruct (Hridges h k Hh Hk); lra).
    assert (Hscaled : (1 - e) * ridge_form x h k y' =
      form h x * ((1 - e) * form k y' + e * form k x) -
      form k x * ((1 - e) * form h y' + e * form h x)) by (unfold ridge_form; ring).
    rewrite Hon in Hscaled. specialize (Hwithin k Hk Hcell). revert Hscaled Hwithin.
    generalize ((1 - e) * form k y' + e * form k x) (ridge_form x h k y'). clear - He Hbeyond.
    intros a b. nra.
Qed.

Definition covers_once : Prop := exists c only, forall t, is_cell t -> inside t c -> t = only.

Hypothesis once : covers_once.

Lemma interior_unique t u x : is_cell t -> is_cell u -> interior t x -> interior u x -> t = u.
Proof.
  intros Ht Hu Hin Hin'. destruct once as (c & only & Honly).
  destruct (general_position c x) as (x' & Hgeneric%misses_ridges_back & Hnear & _).
  apply (walks_never_merge x' c Hgeneric) with (s := 0); trivial; try lra.
  - intros a b Ha Hb Hca Hcb. now rewrite (Honly a), (Honly b).
  - apply runs_from_interior. intros h Hh Hcell. apply Hnear; auto.
  - apply runs_from_interior. intros h Hh Hcell. apply Hnear; auto.
Qed.

(** Some of the cell lies strictly beyond the facet. *)
Definition hides (h u : Z) : Prop := exists z, inside u z /\ form h z < 0.

(** From any cell one can reach any cell u that holds x, by facets that x is not behind. *)
Lemma reach (P : Z -> Prop) t u x : is_cell t -> is_cell u -> inside u x ->
  (forall h, In h facets -> P (cell h) -> form h x <= 0 -> hides h u -> P (cell (twin h))) ->
  P t -> P u.
Proof.
  intros Ht Hu Hx Hkept HP.
  destruct (interior_exists t Ht) as (y & Hy), (interior_exists u Hu) as (m & Hm).
  destruct (nudge (map form facets) x m) as (e & He & Hsmall).
  destruct (general_position y (add x e m)) as (x' & Hgeneric & Hnear & _).
  assert (Hinterior : interior u x').
  { intros h Hh Hcell. apply (Hnear h Hh). rewrite form_linear.
    specialize (Hx h Hh Hcell). specialize (Hm h Hh Hcell). nra. }
  destruct (walk_arrives y x' Hgeneric P) with (s := 0) (t := t)
    as (v & Hv & Hinside & Harrived); auto using runs_from_interior; try lra.
  - intros h time Hh HPh _ [_ Hbeyond] _. apply Hkept; trivial.
    + destruct (Hsmall _ (in_map form _ _ Hh)) as [Hkeeps _], (Hnear h Hh) as [[Hkeeps' _] _].
      rewrite form_linear in Hkeeps'. lra.
    + exists x'. split; [|exact Hbeyond]. intros k Hk Hcell. now apply Rlt_le, Hinterior.
  - rewrite (interior_unique u v x'); trivial. intros h Hh Hcell.
    specialize (Hinside h Hh Hcell). destruct (Hnear h Hh) as [_ Hoff]. lra.
Qed.

(** x needs the site to be a sum of the cell's corners. *)
Definition leans_on (x : vector) (p : site) (t : Z) : Prop :=
  exists k, In k facets /\ cell k = t /\ site_of k = p /\ 0 < form k x.

Lemma leans_on_twin x p h :
  In h facets -> form h x = 0 -> leans_on x p (cell h) -> leans_on x p (cell (twin h)).
Proof.
  intros Hh Hon (k & Hk & Hcell & <- & Hpositive).
  destruct (twin_shares h k Hh Hcell) as (k' & Hk' & Hcell' & Hother & Hsite); [intros ->; lra|].
  exists k'. repeat split; trivial.
  enough (Hratio : 0 <= form k (apex k) * form k' x - form k' (apex k') * form k x).
  { pose proof (form_own k Hk). pose proof (form_own k' Hk'). nra. }
  apply (corners_span (twin h)
    (fun z => form k (apex k) * form k' z - form k' (apex k') * form k z));
    [now apply twin_in|apply linear_minus; apply linear_scale, form_linear|].
  intros j Hj Hcellj. destruct (Z.eq_dec j (twin h)) as [->|Hj_twin].
  { rewrite form_twin, Hon by exact Hh. lra. }
  destruct (Z.eq_dec j k') as [->|Hj_k']; [rewrite Hsite; lra|].
  assert (Hzero : form k' (apex j) = 0) by (apply form_other; congruence).
  destruct (twin_shares (twin h) j) as (i & _ & Hcelli & _ & Hsitei); auto using twin_in.
  rewrite twin_twin in Hcelli by exact Hh.
  rewrite Hzero, <- Hsitei, (form_other k i); [lra|congruence|].
  intros ->. pose proof (form_own k' Hk'). rewrite <- Hsitei, <- Hsite in Hzero. lra.
Qed.

Lemma common_face t u x p :
  is_cell u -> inside t x -> inside u x -> leans_on x p t -> leans_on x p u.
Proof.
  intros Hu Hin Hin' Hleans.
  apply (reach (fun v => inside v x /\ leans_on x p v) t u x); auto.
  - destruct Hleans as (k & Hk & <- & _). now apply cell_is_cell.
  - intros h Hh [Hinside Hleans'] Hbeyond _.
    assert (Hon : form h x = 0) by (apply Rle_antisym; auto).
    auto using inside_twin, leans_on_twin.
Qed.

End Cover.
