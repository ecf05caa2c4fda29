(** The tests on the labels of an overlay's certificate. *)
(* bytecode: org.plumbline.certificate.Labels.areSound *)
(* bytecode: org.plumbline.certificate.Labels.agree *)
(* bytecode: org.plumbline.certificate.Labels.addsOne *)
From Coq Require Import Bool List ZArith Lia ZifyBool.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Certificates Trusted.Overlay Overlay.Trees
  Checker.Running Bytecode.OverlayLabels.
Import ListNotations.
Open Scope Z_scope.

Definition field_in (labels : list Z) (node i : Z) :=
  if (0 <? node) && (node <? size labels / 5) then int_of labels (5 * node + i) else 0.

Definition is_filled_by rule turns :=
  match rule with
  | EvenOdd => turns mod 2 =? 1
  | Positive => 0 <? turns
  | Negative => turns <? 0
  | _ => negb (turns =? 0)
  end.

Definition is_kept_by op a b :=
  match op with
  | Intersection => a && b | Union => a || b | Difference => a && negb b | SymDifference => xorb a b
  end.

Section Methods.
Variables (h : heap) (a : nat) (labels : list Z).
Hypothesis labels_at : ints_at h a labels.
Local Notation field := (field_in labels).
Local Notation tests m arguments := (accepts_only_if m (Array a :: arguments) h).
Local Notation gives m arguments z := (reads m arguments h (Returned (Int z))).

Lemma field_range node i : - 2 ^ 31 <= field node i < 2 ^ 31.
Proof.
  unfold field_in, int_of. destruct (_ && _); [|lia]. destruct labels_at as (_ & _ & Hints).
  destruct (nth_in_or_default (Z.to_nat (5 * node + i)) labels 0) as [Hin| ->]; [|lia].
  exact (proj1 (Forall_forall _ _) Hints _ Hin).
Qed.

Lemma field_reads node i :
  0 <= i < 5 -> gives Labels_field [Array a; Int node; Int i] (field node i).
Proof.
  pose proof (ints_size _ _ _ labels_at). run tt; try arithmetic.
  all: unfold field_in; destruct (_ && _) eqn:Hwithin; easy || lia.
Qed.

Lemma winding_reads node : gives Labels_winding [Array a; Int node] (field node 3).
Proof. now run field_reads. Qed.

Lemma isFilled_reads node :
  gives Labels_isFilled [Array a; Int node] (Z.b2z (negb (field node 4 =? 0))).
Proof. run field_reads; cbn [Z.land Pos.land Z.of_N]; lia. Qed.

Lemma fills_reads rule turns :
  gives Labels_fills [Int (rule_number rule); Int turns] (Z.b2z (is_filled_by rule turns)).
Proof.
  destruct rule; cbn [rule_number is_filled_by]; run tt; cbn [Z.land Pos.land Z.of_N];
    Z.to_euclidean_division_equations; lia.
Qed.

Lemma keeps_reads op x y :
  gives Labels_keeps [Int (operation_number op); Int (Z.b2z x); Int (Z.b2z y)]
    (Z.b2z (is_kept_by op x y)).
Proof. apply yields_reads. destruct op, x, y; now eapply yields_execute; [reflexivity|..]. Qed.

Lemma isSound_tests rule node :
  tests Labels_isSound [Int (rule_number rule); Int node] (is_sound field rule node).
Proof.
  assert (Hfills : fills rule (field node 3) <-> is_filled_by rule (field node 3) = true)
    by (destruct rule; cbn [fills is_filled_by]; lia).
  run (field_reads, winding_reads, isFilled_reads, fills_reads).
  all: unfold is_sound, fills_itself, filled; rewrite Hfills; clear Hfills; lia.
Qed.

Lemma areSound_tests rule : tests Labels_areSound [Int (rule_number rule)] (are_sound field rule).
Proof.
  pose proof (ints_size _ _ _ labels_at).
  apply accepts_weaken with (each 1 (size labels / 5) (is_sound field rule));
    [|now scan isSound_tests].
  assert (Hempty : forall node i, node <= 0 \/ size labels / 5 <= node -> field node i = 0)
    by (intros node i Hnode; unfold field_in; destruct (_ && _) eqn:Hwithin; lia).
  intros Hnodes. split; [auto|]. intros node Hnode.
  destruct (Z_lt_le_dec node (size labels / 5)); [apply Hnodes; lia|].
  unfold is_sound, fills_itself, filled. rewrite !(Hempty node), !(Hempty 0) by lia.
  generalize (fills_nothing rule). tauto.
Qed.

Lemma agree_tests op label :
  tests Labels_agree [Int (operation_number op); Int label] (agrees field op label).
Proof.
  run (field_reads, winding_reads, isFilled_reads, keeps_reads).
  all: unfold agrees, filled; destruct op; cbn [keeps is_kept_by] in *; lia.
Qed.

Lemma areAlike_tests x y free i : 0 <= i < 5 ->
  tests Labels_areAlike [Int x; Int y; Int free; Int i] (i = free \/ field x i = field y i).
Proof. run field_reads; auto. Qed.

Lemma differOnlyIn_tests x y free :
  tests Labels_differOnlyIn [Int x; Int y; Int free] (differ_only_in field x y free).
Proof.
  run areAlike_tests. intros i Hi.
  now assert (i = 0 \/ i = 1 \/ i = 2 \/ i = 3) as [-> |[-> |[-> | ->]]] by lia.
Qed.
End Methods.

(** The checker of overlays compares two trees of winding numbers along one branch. If it accepts,
    they differ by 1 at that address, and nowhere else. *)
Theorem addsOne_sound h a labels right left key hole : ints_at h a labels -> 0 < key < 2 ^ 31 ->
  0 <= hole < 2 ^ 31 ->
  accepts_only_if Labels_addsOne [Array a; Int right; Int left; Int key; Int hole] h
    (adds_one (field_in labels) right left (address key hole)).
Proof.
  intros Hat Hkey Hhole. run tt. set (goal := adds_one _ _ _ _).
  loop (fun s : Z * Z * (Z * Z) =>
      [(1%N, Int (fst (fst s))); (2%N, Int (snd (fst s))); (3%N, Int (fst (snd s)));
        (4%N, Int (snd (snd s)))])
    (fun _ : Z * Z * (Z * Z) => h)
    (fun '(x, y, (k, g)) => 0 < k < 2 ^ 31 /\ 0 <= g < 2 ^ 31 /\
      (adds_one (field_in labels) x y (address k g) -> goal))
    (fun s : Z * Z * (Z * Z) => fst (snd s) + snd (snd s)) (right, left, (key, hole)); [auto|].
  clearbody goal. clear Hkey Hhole. intros [[x y] [k g]] (Hk & Hg & Hgoal) IH. cbn [fst snd] in *.
  pose proof (field_range h a labels Hat x 3). pose proof (field_range h a labels Hat y 3).
  step; follow_paths (differOnlyIn_tests, field_reads, winding_reads); try arithmetic.
  - replace k with 1 in Hgoal by lia.
    again IH (field_in labels x 2, field_in labels y 2, (g, 0)); [|cbn [fst snd]; lia].
    repeat split; try lia. intros Hbelow. apply Hgoal. rewrite address_hole by lia.
    now apply adds_below.
  - replace k with 1 in Hgoal by lia. replace g with 0 in Hgoal by lia. now apply Hgoal, adds_here.
  - destruct (address_step k g) as (b & Hb & Haddress); [lia|].
    again IH (field_in labels x (k mod 2), field_in labels y (k mod 2), (k / 2, g));
      [|cbn [fst snd]; arithmetic].
    repeat split; try arithmetic. rewrite <- Hb in *. intros Hbelow. apply Hgoal. rewrite Haddress.
    now apply adds_below.
Qed.
