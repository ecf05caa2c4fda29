(** The extended real that a double stands for, and the operations on doubles that are exact. *)

From Coq Require Import Bool Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Arith.Doubles Interval.Extended.
Local Open Scope R_scope.

Definition denotes (d : double) (X : extended) : Prop :=
  match X with
  | Fin x => finite d /\ real d = x
  | Top => d = B754_infinity false
  | Bottom => d = B754_infinity true
  end.
Infix "≈" := denotes (at level 70).

Lemma denotes_finite d : finite d -> d ≈ Fin (real d).
Proof. now split. Qed.

Lemma denotes_number d X : d ≈ X -> is_nan d = false.
Proof. destruct X; [intros [Hd _]; now destruct d | now intros -> ..]. Qed.

Lemma number_denotes d : is_nan d = false -> exists X, d ≈ X.
Proof.
  destruct d as [|[]| |]; try easy; intros _; [| now exists Bottom | now exists Top |];
    eexists; now apply denotes_finite.
Qed.

Lemma denotes_is_finite d X : d ≈ X -> is_finite d = match X with Fin _ => true | _ => false end.
Proof. destruct X; [now intros [Hd _] | now intros -> ..]. Qed.

Lemma finite_denotes d X : d ≈ X -> finite d -> X = Fin (real d).
Proof. destruct X; [now intros [_ ->] | now intros -> ..]. Qed.

Lemma denotes_zero : nearest_double 0 0 ≈ Fin 0.
Proof. now split. Qed.

Lemma denotes_top : nearest_double 1 1024 ≈ Top.
Proof. apply B2SF_inj. now vm_compute. Qed.

Lemma denotes_bottom : nearest_double (-1) 1024 ≈ Bottom.
Proof. apply B2SF_inj. now vm_compute. Qed.

Lemma denotes_opp d X : d ≈ X -> Bopp d ≈ eopp X.
Proof.
  destruct X; [|now intros -> ..]. intros [Hd <-].
  split; [unfold finite; now rewrite is_finite_Bopp | apply B2R_Bopp].
Qed.

Lemma sign_bit d X : d ≈ X -> if Bsign d then X ≤ Fin 0 else Fin 0 ≤ X.
Proof.
  destruct X; [|now intros -> ..]. intros [_ <-].
  destruct d as [[]|[]| |[]]; cbn; try lra; [now apply F2R_le_0 | now apply F2R_ge_0].
Qed.

Lemma zero_cases d : d ≈ Fin 0 -> d = B754_zero (Bsign d).
Proof.
  intros [Hd Hzero]. destruct d as [| | |s m e]; try easy. apply eq_0_F2R in Hzero. now destruct s.
Qed.

(** The result of a comparison, whatever it would be for NaN. *)
Inductive compared (A B : extended) : Z -> Prop :=
| Below : A ≤ B -> ~ B ≤ A -> compared A B (-1)
| Level : A = B -> compared A B 0
| Above : B ≤ A -> ~ A ≤ B -> compared A B 1.

Lemma dcmp_compared unordered a b A B : a ≈ A -> b ≈ B -> compared A B (dcmp unordered a b).
Proof.
  destruct A as [x| |], B as [y| |]; cbn [denotes].
  1: intros [Ha <-] [Hb <-]; rewrite dcmp_real by assumption;
    destruct (Rcompare_spec (real a) (real b)); constructor; cbn; (lra || congruence).
  1, 2: intros [Ha _] ->; destruct a; try easy; now constructor.
  1, 4: intros -> [Hb _]; destruct b; try easy; now constructor.
  all: intros -> ->; now constructor.
Qed.

Lemma denotes_max a b A B : a ≈ A -> b ≈ B -> dmax a b ≈ emax A B.
Proof.
  intros Ha Hb. assert (Hcompared := dcmp_compared 2 a b A B Ha Hb). unfold dcmp, dmax in *.
  destruct (Bcompare a b) as [[]|]; inversion Hcompared; subst.
  - rewrite emax_left by apply ele_refl. now destruct (Bsign a).
  - now rewrite emax_right.
  - now rewrite emax_left.
Qed.

Lemma denotes_min a b A B : a ≈ A -> b ≈ B -> dmin a b ≈ emin A B.
Proof. intros Ha Hb. now apply denotes_opp, denotes_max; apply denotes_opp. Qed.

Lemma denotes_infinite_product a b A B : a ≈ A -> b ≈ B -> A <> Fin 0 -> B <> Fin 0 ->
  is_finite a && is_finite b = false -> dmul a b ≈ emul A B.
Proof.
  intros Ha Hb Hleft Hright Hinfinite. generalize (sign_bit a A Ha) (sign_bit b B Hb).
  destruct A as [x| |], B as [y| |]; cbn [denotes] in Ha, Hb; subst; try easy.
  - now rewrite (proj1 Ha), (proj1 Hb) in Hinfinite.
  - destruct Ha as [Ha Hx], a as [| | |[]]; try easy; [now subst|..]; cbn [Bsign];
      split_tests; (easy || lra || congruence).
  - destruct Ha as [Ha Hx], a as [| | |[]]; try easy; [now subst|..]; cbn [Bsign];
      split_tests; (easy || lra || congruence).
  - destruct Hb as [Hb Hy], b as [| | |[]]; try easy; [now subst|..]; cbn [Bsign];
      split_tests; (easy || lra || congruence).
  - destruct Hb as [Hb Hy], b as [| | |[]]; try easy; [now subst|..]; cbn [Bsign];
      split_tests; (easy || lra || congruence).
Qed.

Lemma denotes_infinite_sum a b A B : a ≈ A -> b ≈ B -> is_finite a && is_finite b = false ->
  (A = Top -> B <> Bottom) -> (A = Bottom -> B <> Top) -> dadd a b ≈ eadd A B.
Proof.
  intros Ha Hb Hinfinite Htop Hbottom.
  destruct A as [x| |], B as [y| |]; cbn [denotes] in Ha, Hb; subst; try tauto; try reflexivity.
  1: now rewrite (proj1 Ha), (proj1 Hb) in Hinfinite.
  1, 2: now destruct Ha, a.
  all: now destruct Hb, b.
Qed.

Definition unit_of (negative : bool) : Z := if negative then -1 else 1.

Lemma denotes_flip s d X : d ≈ X -> dmul (nearest_double (unit_of s) 0) d ≈ eflip s X.
Proof.
  intros Hd. assert (Hunit : nearest_double (unit_of s) 0 ≈ Fin (IZR (unit_of s)))
    by (apply nearest_double_int; now destruct s).
  generalize dependent (nearest_double (unit_of s) 0). intros one Hunit.
  replace (eflip s X) with (emul (Fin (IZR (unit_of s))) X)
    by (clear; destruct s; cbn [unit_of]; by_cases).
  destruct X as [x| |].
  2, 3: apply denotes_infinite_product; try easy;
    [intros [= Hzero%eq_IZR]; now destruct s | rewrite Hd; apply andb_false_r].
  destruct Hd as [Hd <-], Hunit as [Hone Hvalue].
  assert (exists r : double, IZR (unit_of s) * real d = real r) as [r Hr].
  { destruct s; [exists (Bopp d); unfold real; rewrite B2R_Bopp | exists d]; cbn [unit_of]; lra. }
  generalize (operation_rounds Times one d Hone Hd). unfold rounds_from. cbn [on_reals emul].
  rewrite Hvalue, Hr, rnd_real. intros Hexact. apply Hexact, (abs_B2R_lt_emax 53 1024).
Qed.

Lemma plus_zero d X : d ≈ X ->
  dadd d (nearest_double 0 0) ≈ X /\ dadd d (nearest_double 0 0) <> B754_zero true.
Proof. intros Hd. now destruct d as [[]| | |], X. Qed.

#[export] Hint Resolve denotes_zero denotes_top denotes_bottom denotes_opp denotes_max denotes_min
  denotes_flip : denotes.
