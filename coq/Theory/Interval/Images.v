(** The exact bounds of reciprocals, squares, roots and magnitudes. *)

From Coq Require Import Reals Lra.
From Flocq Require Import Raux.
From Plumbline Require Export Interval.Suprema.
Local Open Scope R_scope.

Lemma sup_least (S : R -> Prop) a : S a -> (forall x, S x -> a <= x) -> sup (negated S) (Fin (- a)).
Proof.
  intros Ha Hleast. apply sup_intro; [intros x Hx%Hleast; cbn; lra | | easy].
  intros b [= <-]. unfold negated. now rewrite Ropp_involutive.
Qed.

(** [f] grows without end on the numbers that are not negative. *)
Lemma spans_growing (f : R -> R) A B : inhabits (between A B) -> Fin 0 ≤ A ->
  (forall x y, 0 <= x <= y -> f x <= f y) -> (forall e, exists x, 0 <= x /\ e < f x) ->
  let extend X := match X with Fin x => Fin (f x) | _ => X end in
  spans (image f (between A B)) (extend A) (extend B).
Proof.
  intros Hsome Ha Hgrows Hendless extend. assert (Hle := between_le _ _ Hsome).
  destruct A as [a| |]; [|now destruct Hsome as (x & [] & _) | easy]. cbn in Ha.
  assert (Hstart : image f (between (Fin a) B) (f a)).
  { exists a. split; [split; [apply ele_refl | exact Hle] | reflexivity]. }
  split; [now exists (f a)|]. split; [apply sup_least; [exact Hstart|] | apply sup_intro].
  - intros z (x & [Hx _] & ->). now apply Hgrows.
  - intros z (x & [Hlow Hhigh] & ->). destruct B; try easy. apply Hgrows. cbn in *. lra.
  - destruct B as [b| |]; try easy. intros z [= <-]. exists b. auto using attained.
  - destruct B; try easy. intros _ e. destruct (Hendless e) as (x & Hx & Hlarge).
    exists (f (x + a)). split; [exists (x + a); split; [by_cases | reflexivity]|].
    apply (Rlt_le_trans _ _ _ Hlarge), Hgrows. lra.
Qed.

Lemma spans_square A B : inhabits (between A B) -> Fin 0 ≤ A ->
  spans (image Rsqr (between A B)) (emul A A) (emul B B).
Proof.
  intros Hsome Ha. assert (Hle := between_le _ _ Hsome).
  assert (Hspans := spans_growing Rsqr A B Hsome Ha). unfold Rsqr in *.
  destruct A as [a| |], B as [b| |]; try easy; apply Hspans; try (intros x y Hxy; nra).
  all: intros e; exists (Rabs e + 1); generalize (Rle_abs e) (Rabs_pos e); nra.
Qed.

Lemma spans_root A B : inhabits (between A B) -> Fin 0 ≤ A ->
  spans (image sqrt (between A B)) (esqrt A) (esqrt B).
Proof.
  intros Hsome Ha. apply (spans_growing sqrt A B Hsome Ha).
  - intros x y [_ Hle]. now apply sqrt_le_1_alt.
  - intros e. exists (Rsqr (e + 1)). split; [apply Rle_0_sqr|].
    rewrite sqrt_Rsqr_abs. generalize (Rle_abs (e + 1)). lra.
Qed.

Lemma inverse_le x y : 0 < x -> 0 < y -> / x <= y <-> / y <= x.
Proof.
  assert (Hhalf : forall x y, 0 < x -> / x <= y -> / y <= x).
  { intros u v Hu Hle. rewrite <- (Rinv_inv u). apply Rinv_le; auto using Rinv_0_lt_compat. }
  split; now apply Hhalf.
Qed.

Lemma spans_reciprocals C D : inhabits (between C D) -> Fin 0 ≤ C -> ~ D ≤ Fin 0 ->
  spans (image Rinv (nonzero (between C D))) (einv D) (einv C).
Proof.
  intros Hsome Hc Hd. assert (Hle := between_le _ _ Hsome).
  destruct C as [c| |]; [|now destruct Hsome as (x & [] & _) | easy]. cbn in Hc.
  set (S := image _ _).
  assert (Hin : forall y, 0 < y -> between (Fin c) D y -> S (/ y)).
  { intros y Hy Hbetween. exists y. split; [split; [exact Hbetween | lra] | reflexivity]. }
  assert (Hout : forall z, S z -> exists y, 0 < y /\ c <= y /\ Fin y ≤ D /\ z = / y).
  { intros z (y & [[Hlow Hhigh] Hy] & ->). exists y. cbn in Hlow. repeat split; (easy || lra). }
  assert (exists w, 0 < w /\ c <= w /\ Fin w ≤ D) as (w & Hw & Hcw & Hwd).
  { clear - Hc Hd Hle. destruct D as [d| |]; [exists d | exists (c + 1) | easy]; by_cases. }
  clearbody S. split; [exists (/ w); now apply Hin|]. split.
  - destruct D as [d| |]; [| |easy]; reduce.
    + rewrite Rcompare_Gt by lra. apply sup_least; [apply Hin; lra|].
      intros z (y & Hy & _ & Hyd & ->)%Hout. now apply Rinv_le.
    + intros e. cbn. split.
      * intros He x (y & Hy%Rinv_0_lt_compat & _ & _ & Hx)%Hout. lra.
      * intros Hall. apply Rnot_lt_le. intros He.
        assert (Hfar : 0 < / - e) by (apply Rinv_0_lt_compat; lra).
        assert (Hsmall : / (w + / - e) < / / - e) by (apply Rinv_lt; lra).
        rewrite Rinv_inv in Hsmall. enough (- / (w + / - e) <= e) by lra.
        apply Hall. unfold negated. rewrite Ropp_involutive. apply Hin; by_cases.
  - cbn [einv]. destruct (Rcompare_spec c 0) as [|Hzero|Hpositive]; [lra| |]; apply sup_intro;
      try easy.
    + intros _ e. assert (Hinv := Rinv_0_lt_compat w Hw).
      generalize (Rle_abs e) (Rabs_pos e). intros Habs Hsize. set (z := / w + Rabs e).
      assert (Hz : 0 < / z) by (apply Rinv_0_lt_compat; unfold z; lra).
      exists z. split; [|unfold z; lra]. rewrite <- (Rinv_inv z). apply Hin; [exact Hz|].
      split; [cbn; lra|]. apply (ele_trans _ (Fin w)); [|exact Hwd].
      apply inverse_le; unfold z; lra.
    + intros z (y & _ & Hy & _ & ->)%Hout. now apply Rinv_le.
    + intros z [= <-]. apply Hin; [exact Hpositive|]. split; [apply ele_refl | exact Hle].
Qed.

Lemma einv_nonnegative X : Fin 0 ≤ X -> Fin 0 ≤ einv X.
Proof. intros Hx. by_cases. left. now apply Rinv_0_lt_compat. Qed.

(** The least magnitude is negative for an interval with zero inside. *)
Definition least_magnitude A B := emax A (eopp B).
Definition greatest_magnitude A B := emax (eopp A) B.

Lemma magnitudes A B : inhabits (between A B) ->
  same (between (emax (least_magnitude A B) (Fin 0)) (greatest_magnitude A B))
    (image Rabs (between A B)).
Proof.
  intros Hle%between_le z. unfold least_magnitude, greatest_magnitude. split.
  - intros Hz. assert (Hcases : 0 <= z /\ (between A B z \/ between A B (- z))) by by_cases.
    destruct Hcases as [Hsign [Hx|Hx]]; eexists; (split; [exact Hx|]);
      now rewrite ?Rabs_Ropp, Rabs_pos_eq.
  - intros (x & Hx & ->). unfold Rabs. destruct (Rcase_abs x); by_cases.
Qed.

(** An interval on one side of zero is the interval of its magnitudes, or the mirror image. *)
Lemma one_sided A B (negative : bool) : inhabits (between A B) -> Fin 0 ≤ least_magnitude A B ->
  (if negative then ~ Fin 0 ≤ A else Fin 0 ≤ A) ->
  forall x, between A B x <->
    between (least_magnitude A B) (greatest_magnitude A B) (flip negative x).
Proof.
  intros Hle%between_le Hsided Hside x. unfold least_magnitude, greatest_magnitude in *.
  destruct negative; by_cases.
Qed.

(** Quotients take every large value if the divisors have zero inside. *)
Lemma quotients_endless (S : R -> Prop) C D x : S x -> x <> 0 ->
  ~ Fin 0 ≤ least_magnitude C D -> forall e, exists z,
  e < z /\ image2 Rdiv S (nonzero (between C D)) z /\ image2 Rdiv S (nonzero (between C D)) (- z).
Proof.
  intros Hx Hnonzero Hinside e.
  assert (exists r, 0 < r /\ between C D r /\ between C D (- r)) as (r & Hr & Hplus & Hminus).
  { unfold least_magnitude in Hinside. clear - Hinside.
    destruct C as [c| |], D as [d| |];
      [exists (- Rmax c (- d)) | exists (- c) | | | | | exists d | exists 1 | ];
      try (exfalso; now apply Hinside); by_cases. }
  assert (Hratio : 0 < Rabs x / r) by (apply Rdiv_lt_0_compat; auto using Rabs_pos_lt).
  generalize (Rle_abs e) (Rabs_pos e). intros Habs Hsize. set (z := Rabs x / r + Rabs e).
  assert (Hz : 0 < z) by (unfold z; lra).
  assert (Hall : forall t, Rabs t = z -> image2 Rdiv S (nonzero (between C D)) t).
  { intros t Ht. assert (t <> 0) by (intros ->; rewrite Rabs_R0 in Ht; lra).
    assert (Hx' : x = x / t * t) by now field.
    exists x, (x / t). split; [exact Hx|]. split; [split|now field].
    - assert (Hnear : Rabs (x / t) <= r).
      { assert (Hr' : Rabs x = Rabs x / r * r) by (field; lra).
        rewrite Hx', Rabs_mult, Ht in Hr' at 1. unfold z in *. nra. }
      apply Rabs_le_inv in Hnear. clear - Hnear Hplus Hminus. by_cases.
    - intros Hzero. rewrite Hzero in Hx'. lra. }
  exists z. split; [unfold z; lra|]. split; apply Hall; rewrite ?Rabs_Ropp; apply Rabs_pos_eq; lra.
Qed.
