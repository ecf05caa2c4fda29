(** Walking through a fan along the segment from y to x.

    If the segment meets no two facets of a cell at once, then it leaves each cell by one facet and
    enters the twin's. So a walk always arrives, and two walks never merge. *)

From Coq Require Import List ZArith Reals Lra Classical_Prop.
From Plumbline.Theory.Delaunay Require Import Finite Linear Fan.
Local Open Scope R_scope.

Section Walk.
Context {V : vectors} {F : fan}.
Variables y x : vector.

(** The value of a facet's form at time s, which runs from 0 to 1. *)
Definition level (h : Z) (s : R) : R := (1 - s) * form h y + s * form h x.

Definition misses_ridges : Prop := forall h k s, In h facets -> In k facets -> cell k = cell h ->
  0 < s < 1 -> level h s = 0 -> level k s = 0 -> k = h.

(** At time s the walk stays on the inner side of the facet, or leaves that side. *)
Definition stays (s : R) (h : Z) : Prop := 0 <= level h s /\ (level h s = 0 -> 0 < form h x).
Definition leaves (s : R) (h : Z) : Prop := level h s = 0 /\ form h x < 0.

Definition runs_in (t : Z) (s : R) : Prop := forall h, In h facets -> cell h = t -> stays s h.

Definition crossing_time (h : Z) : R := form h y / (form h y - form h x).

Lemma runs_from_interior t : interior t y -> runs_in t 0.
Proof. intros Hy h Hin Hcell. specialize (Hy h Hin Hcell). unfold stays, level. lra. Qed.

Lemma leaves_at_crossing_time s h : leaves s h -> crossing_time h = s.
Proof.
  unfold leaves, level, crossing_time. intros [Hzero Hout].
  assert (Hslope : form h y - form h x <> 0) by (intros Hflat; nra).
  apply (Rmult_eq_reg_r (form h y - form h x)); [|exact Hslope]. field_simplify; lra.
Qed.

Lemma level_between h s e : (1 - s) * level h e = (1 - e) * level h s + (e - s) * form h x.
Proof. unfold level. ring. Qed.

Lemma stays_on s e h : s < e < 1 -> stays s h -> 0 <= form h x -> 0 < level h e.
Proof.
  intros He [Hlevel Hrises] Hend. pose proof (level_between h s e).
  destruct Hlevel as [Hstrict|Hzero]; [|specialize (Hrises (eq_sym Hzero))]; nra.
Qed.

Lemma leaves_later s h : s < 1 -> stays s h -> form h x < 0 ->
  s < crossing_time h < 1 /\ leaves (crossing_time h) h /\
  forall e, e < crossing_time h -> 0 < level h e.
Proof.
  intros Hs [Hlevel Hrises] Hend. assert (Hstrict : 0 < level h s) by lra.
  assert (Hslope : 0 < form h y - form h x) by (unfold level in Hstrict; nra).
  assert (Hline : forall e, level h e = (crossing_time h - e) * (form h y - form h x)).
  { intros e. unfold level, crossing_time. field. lra. }
  rewrite Hline in Hstrict. pose proof (Hline 1) as Hlast. unfold level in Hlast.
  repeat split; intros; rewrite ?Hline; nra.
Qed.

(** Among any facets that the walk is behind, it crosses none, or there is a first. *)
Lemma first_exit (P : Z -> Prop) s : s < 1 -> (forall h, In h facets -> P h -> stays s h) ->
  (forall h, In h facets -> P h -> 0 <= form h x) \/
  exists h e, In h facets /\ P h /\ s < e < 1 /\ leaves e h /\
    forall k, In k facets -> P k -> 0 < level k e \/ leaves e k.
Proof.
  intros Hs Hstays.
  destruct (least (fun h => P h /\ form h x < 0) crossing_time facets)
    as [Hnone|(h & Hin & [Hh Hout] & Hfirst)].
  { left. intros h Hin Hh. apply Rnot_lt_le. specialize (Hnone h Hin). tauto. }
  destruct (leaves_later s h) as (Htime & Hleaves & _); auto.
  right. exists h, (crossing_time h). do 4 (split; [assumption|]).
  intros k Hk HP. destruct (Rle_or_lt 0 (form k x)) as [Hbehind|Hbeyond].
  - left. apply (stays_on s); auto.
  - destruct (leaves_later s k) as (_ & Hleaves' & Hbefore); auto.
    destruct (Hfirst k Hk (conj HP Hbeyond)) as [Hearlier| ->]; auto.
Qed.

Lemma exit_induction (Q : R -> Prop) :
  (forall s, (forall h e, In h facets -> leaves e h -> s < e -> Q e) -> Q s) -> forall s, Q s.
Proof.
  intros Hstep. apply (later_induction (map crossing_time facets)). intros s IH.
  apply Hstep. intros h e Hin <-%leaves_at_crossing_time. now apply IH, in_map.
Qed.

Lemma level_twin h s : In h facets -> level (twin h) s = - level h s.
Proof. intros Hin. unfold level. rewrite !form_twin by exact Hin. ring. Qed.

Hypothesis generic : misses_ridges.

Lemma enters_twin h e : In h facets -> 0 < e < 1 -> leaves e h ->
  (forall k, In k facets -> cell k = cell h -> 0 < level k e \/ leaves e k) ->
  runs_in (cell (twin h)) e.
Proof.
  intros Hh He [Hon Hout] Hothers k Hk Hcell. set (z := add (add y (- e) y) e x).
  assert (Hz : forall j, level j e = form j z).
  { intros j. unfold level, z. rewrite !form_linear. ring. }
  split.
  - rewrite Hz. apply (inside_twin h); trivial; [|now rewrite <- Hz].
    intros j Hj Hsame. rewrite <- Hz. destruct (Hothers j Hj Hsame) as [|[]]; lra.
  - intros Hzero. replace k with (twin h); [rewrite form_twin; trivial; lra|].
    symmetry. apply (generic _ _ e); auto using twin_in. rewrite level_twin; trivial; lra.
Qed.

(** The walk reaches a cell that holds x, and crosses only facets that the segment does. *)
Lemma walk_arrives (P : Z -> Prop) :
  (forall h e, In h facets -> P (cell h) -> 0 < e < 1 -> leaves e h ->
     (forall k, In k facets -> cell k = cell h -> 0 <= level k e) -> P (cell (twin h))) ->
  forall s t, 0 <= s < 1 -> is_cell t -> runs_in t s -> P t ->
  exists u, is_cell u /\ inside u x /\ P u.
Proof.
  intros Hkept s. induction s as [s IH] using exit_induction. intros t Hs Ht Hruns HP.
  destruct (first_exit (fun h => cell h = t) s (proj2 Hs) Hruns)
    as [Harrived|(h & e & Hh & <- & He & Hleaves & Hothers)]; [now exists t|].
  apply (IH h e Hh Hleaves (proj1 He) (cell (twin h))).
  - lra.
  - now apply cell_is_cell, twin_in.
  - apply enters_twin; trivial; lra.
  - apply (Hkept h e); trivial; [lra|]. intros k Hk Hcell.
    destruct (Hothers k Hk Hcell) as [|[]]; lra.
Qed.

(** If only one cell holds x, then only one holds each stretch of the way there. *)
Lemma walks_never_merge :
  (forall t u, is_cell t -> is_cell u -> inside t x -> inside u x -> t = u) ->
  forall s t u, 0 <= s < 1 -> is_cell t -> is_cell u -> runs_in t s -> runs_in u s -> t = u.
Proof.
  intros Hsingle s. induction s as [s IH] using exit_induction.
  assert (Hexit : forall h e u, 0 <= s -> s < e < 1 -> In h facets -> leaves e h -> is_cell u ->
    runs_in u s ->
    (forall k, In k facets -> cell k = cell h \/ cell k = u -> 0 < level k e \/ leaves e k) ->
    cell h = u).
  { intros h e u Hs He Hh Hleaves Hu Hruns Hothers.
    assert (Hnext : forall v, is_cell v -> runs_in v e -> cell (twin h) = v).
    { intros v Hv. apply (IH h e); auto using cell_is_cell, twin_in; try lra.
      apply enters_twin; auto; lra. }
    destruct (classic (exists k, In k facets /\ cell k = u /\ leaves e k))
      as [(k & Hk & <- & Hleaves')|Hstays].
    - (* Both enter one cell at one moment, and so by one facet. *)
      enough (Htwins : twin h = twin k) by now rewrite <- (twin_twin h), Htwins, twin_twin.
      apply (generic _ _ e); auto using twin_in; try lra.
      + apply Hnext; auto using cell_is_cell, twin_in. apply enters_twin; auto; lra.
      + rewrite level_twin, (proj1 Hleaves'); trivial; lra.
      + rewrite level_twin, (proj1 Hleaves); trivial; lra.
    - (* The one enters the cell in which the other already is. *)
      assert (Hstrict : forall k, In k facets -> cell k = u -> 0 < level k e).
      { intros k Hk Hcell. destruct (Hothers k); auto. destruct Hstays. eauto. }
      assert (Hcell : cell (twin h) = u).
      { apply Hnext; trivial. intros k Hk Hcell. specialize (Hstrict k Hk Hcell). split; lra. }
      specialize (Hstrict _ (twin_in h Hh) Hcell).
      rewrite level_twin, (proj1 Hleaves) in Hstrict; trivial; lra. }
  intros t u Hs Ht Hu Hruns Hruns'.
  destruct (first_exit (fun h => cell h = t \/ cell h = u) s (proj2 Hs))
    as [Harrived|(h & e & Hh & [<-|<-] & He & Hleaves & Hothers)].
  - intros h Hh [Hcell|Hcell]; auto.
  - apply Hsingle; trivial; intros h Hh Hcell; auto.
  - apply (Hexit h e); tauto.
  - symmetry. apply (Hexit h e); try tauto. intros k Hk Hcell. apply Hothers; tauto.
Qed.

End Walk.
