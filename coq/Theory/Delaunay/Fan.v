(** Simplicial cones of any dimension, glued in pairs along all their facets, one on each side.

    A number h names a corner of a cell and the facet opposite it. [form h] vanishes on that facet.
    Nothing here stops the cones from winding round the origin several times. *)

From Coq Require Import List ZArith Reals Lra.
From Plumbline Require Import Theory.Delaunay.Linear.
Local Open Scope R_scope.

Class fan {V : vectors} := {
  facets : list Z;
  cell : Z -> Z;
  twin : Z -> Z;
  form : Z -> vector -> R;
  site : Type;
  site_of : Z -> site;
  place : site -> vector;

  form_linear : forall h, linear (form h);
  form_own : forall h, In h facets -> 0 < form h (place (site_of h));
  form_other : forall h k, cell k = cell h -> k <> h -> form h (place (site_of k)) = 0;
  (** All that is needed of x being a sum of the corners, with the forms as weights. *)
  corners_span : forall h f x, In h facets -> linear f ->
    (forall k, In k facets -> cell k = cell h -> 0 <= form k x * f (place (site_of k))) -> 0 <= f x;

  twin_in : forall h, In h facets -> In (twin h) facets;
  twin_twin : forall h, In h facets -> twin (twin h) = h;
  form_twin : forall h x, In h facets -> form (twin h) x = - form h x;
  twin_shares : forall h k, In h facets -> cell k = cell h -> k <> h ->
    exists k', In k' facets /\ cell k' = cell (twin h) /\ k' <> twin h /\ site_of k' = site_of k }.

Notation apex h := (place (site_of h)).

Section Cells.
Context {V : vectors} {F : fan}.

Definition is_cell (t : Z) : Prop := exists h, In h facets /\ cell h = t.

Definition inside (t : Z) (x : vector) := forall h, In h facets -> cell h = t -> 0 <= form h x.
Definition interior (t : Z) (x : vector) := forall h, In h facets -> cell h = t -> 0 < form h x.

Lemma cell_is_cell h : In h facets -> is_cell (cell h).
Proof. now exists h. Qed.

Lemma apex_inside k : inside (cell k) (apex k).
Proof.
  intros h Hin Hcell. destruct (Z.eq_dec k h) as [->|Hother].
  - now apply Rlt_le, form_own.
  - rewrite form_other; auto with real.
Qed.

(** The sum of the corners. *)
Lemma interior_exists t : is_cell t -> exists x, interior t x.
Proof.
  intros (first & _ & <-).
  enough (Hsome : forall l, exists x, inside (cell first) x /\
    forall h, In h l -> In h facets -> cell h = cell first -> 0 < form h x).
  { destruct (Hsome facets) as (x & _ & Hx). exists x. intros h Hin. now apply Hx. }
  induction l as [|k l (x & Hinside & Hstrict)].
  { exists (apex first). split; [apply apex_inside|intros h []]. }
  destruct (Z.eq_dec (cell k) (cell first)) as [Hk|Hk].
  - pose proof (apex_inside k) as Hapex. rewrite Hk in Hapex. exists (add x 1 (apex k)). split.
    + intros h Hin Hcell. rewrite form_linear.
      specialize (Hinside h Hin Hcell). specialize (Hapex h Hin Hcell). lra.
    + intros h Hl Hin Hcell. rewrite form_linear. destruct Hl as [->|Hl].
      * specialize (Hinside h Hin Hcell). pose proof (form_own h Hin). lra.
      * specialize (Hstrict h Hl Hin Hcell). specialize (Hapex h Hin Hcell). lra.
  - exists x. split; [exact Hinside|]. intros h [->|Hl]; [contradiction|auto].
Qed.

(** What lies on a facet of a cell is in the cell across it. *)
Lemma inside_twin h x :
  In h facets -> inside (cell h) x -> form h x = 0 -> inside (cell (twin h)) x.
Proof.
  intros Hh Hinside Hon j Hj Hcell. apply (corners_span h); [exact Hh|apply form_linear|].
  intros k Hk Hsame. destruct (Z.eq_dec k h) as [->|Hother]; [rewrite Hon; lra|].
  destruct (twin_shares h k Hh Hsame Hother) as (k' & _ & Hcell' & _ & <-).
  apply Rmult_le_pos; [now apply Hinside|]. apply apex_inside; congruence.
Qed.

Lemma twin_differs h : In h facets -> twin h <> h.
Proof.
  intros Hh Hsame. pose proof (form_own h Hh). pose proof (form_twin h (apex h) Hh) as Hopposite.
  rewrite Hsame in Hopposite. lra.
Qed.

End Cells.
